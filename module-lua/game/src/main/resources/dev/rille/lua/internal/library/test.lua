---Automated tests for a game. `rille test` runs each case of each `*_test.lua` file in a newly started game.
---A case can read the game's globals, and the top-level locals of its entry script.
---```lua
----- jump_test.lua
---local test = require "rille.test"
---
---test.case("the space bar is down while it is held", function()
---  test.input("key_down SPACE")
---  test.step()
---  test.equal(is_key_down(KEY_SPACE), true)
---end)
---```

local test = {}
local bodies, thread = {}, nil

---Declares a test case. It fails if it raises an error, or if the game raises one or quits.
---@param name string The name under which the result is reported.
---@param body fun() The test.
function test.case(name, body)
  bodies[#bodies + 1] = body
  event_emit("test.case", name)
end

-- "rille test" talks to this module through events.
event_on("test.resume", function(index)
  thread = thread or coroutine.create(bodies[index])
  local ok, fault = coroutine.resume(thread)
  if not ok then return event_emit("test.failed", tostring(fault)) end
  if coroutine.status(thread) == "dead" then event_emit("test.passed") end
end)

---Runs frames of the game. Each lasts 1/60 of a second of game time.
---@param frames? integer The number of frames. Default: `1`.
function test.step(frames)
  for _ = 1, frames or 1 do coroutine.yield() end
end

---Runs frames of the game until a condition is true. The case fails if that takes too long.
---@param condition fun(): any A function that is called before each frame.
---@param frames? integer The number of frames after which the case fails. Default: `600`.
function test.step_until(condition, frames)
  for _ = 1, frames or 600 do
    if condition() then return end
    test.step()
  end
  error(("still not so after %d frames"):format(frames or 600), 2)
end

---Sends an input event to the next frame.
---@param event string A line of an input file without its frame number, such as `"key_down SPACE"` or `"text hello"`.
function test.input(event) event_emit("test.input", event) end

---Holds a key down for some frames, and then releases it and runs one more frame.
---@param key string The name of a `KEY_` constant without that prefix, such as `"SPACE"`.
---@param frames? integer The number of frames to hold it for. Default: `1`.
function test.press(key, frames)
  test.input("key_down " .. key)
  test.step(frames)
  test.input("key_up " .. key)
  test.step()
end

---Clicks the left mouse button at a point. This runs two frames.
---@param x number The distance from the left, in pixels.
---@param y number The distance from the top, in pixels.
function test.click(x, y)
  test.input("mouse_move " .. x .. " " .. y)
  test.input("mouse_down left")
  test.step()
  test.input("mouse_up left")
  test.step()
end

local answer
event_on("test.color", function(rgb) answer = rgb end)

---Returns the colour of one pixel of the last frame. It needs OpenGL.
---@param x number The distance from the left, in pixels.
---@param y number The distance from the top, in pixels.
---@return integer red From 0 to 255.
---@return integer green From 0 to 255.
---@return integer blue From 0 to 255.
function test.pixel(x, y)
  answer = nil
  event_emit("test.pixel", ("%d %d"):format(math.floor(x), math.floor(y)))
  if not answer then error(("%d, %d is not on the screen"):format(x, y), 2) end
  return bit32.extract(answer, 16, 8), bit32.extract(answer, 8, 8), bit32.extract(answer, 0, 8)
end

---Fails the case unless two values are equal.
---@param actual any The value that the game produced.
---@param expected any The correct value.
---@param tolerance? number The greatest difference to accept between two numbers. Default: they must be equal.
function test.equal(actual, expected, tolerance)
  if not (actual == expected or tolerance and math.abs(actual - expected) <= tolerance) then
    error(("%s expected, got %s"):format(tostring(expected), tostring(actual)), 2)
  end
end

return test
