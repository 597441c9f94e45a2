---What a game's *_test.lua files use. "rille test" starts the game anew for each case, and talks to this by events.
local test = {}
local bodies, thread = {}, nil

---@param name string
---@param body fun()
function test.case(name, body)
  bodies[#bodies + 1] = body
  event_emit("test.case", name)
end

event_on("test.resume", function(index)
  thread = thread or coroutine.create(bodies[index])
  local ok, fault = coroutine.resume(thread)
  if not ok then return event_emit("test.failed", tostring(fault)) end
  if coroutine.status(thread) == "dead" then event_emit("test.passed") end
end)

---Runs frames of 1/60 s.
---@param frames? integer
function test.step(frames)
  for _ = 1, frames or 1 do coroutine.yield() end
end

---Runs frames until a condition holds, and fails after some number of them.
---@param condition fun(): any
---@param frames? integer 600 by default
function test.step_until(condition, frames)
  for _ = 1, frames or 600 do
    if condition() then return end
    test.step()
  end
  error(("still not so after %d frames"):format(frames or 600), 2)
end

---Gives the next frame an event as an input file spells it, such as "key_down SPACE" or "text hello".
---@param event string
function test.input(event) event_emit("test.input", event) end

---Holds a key for some frames, and lets it go.
---@param key string such as "SPACE"
---@param frames? integer
function test.press(key, frames)
  test.input("key_down " .. key)
  test.step(frames)
  test.input("key_up " .. key)
  test.step()
end

---@param x number
---@param y number
function test.click(x, y)
  test.input("mouse_move " .. x .. " " .. y)
  test.input("mouse_down left")
  test.step()
  test.input("mouse_up left")
  test.step()
end

local answer
event_on("test.color", function(rgb) answer = rgb end)

---A pixel of the last frame.
---@param x number
---@param y number
---@return integer red, integer green, integer blue
function test.pixel(x, y)
  answer = nil
  event_emit("test.pixel", ("%d %d"):format(math.floor(x), math.floor(y)))
  if not answer then error(("%d, %d is not on the screen"):format(x, y), 2) end
  return bit32.extract(answer, 16, 8), bit32.extract(answer, 8, 8), bit32.extract(answer, 0, 8)
end

---@param actual any
---@param expected any
---@param tolerance? number
function test.equal(actual, expected, tolerance)
  if not (actual == expected or tolerance and math.abs(actual - expected) <= tolerance) then
    error(("%s expected, got %s"):format(tostring(expected), tostring(actual)), 2)
  end
end

return test
