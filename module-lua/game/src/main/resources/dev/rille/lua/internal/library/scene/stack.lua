-- Which scenes are entered, and the order in which they are entered, covered and left.
-- While a scene's method runs, `host.timer_group` is its group. A covered scene's group is `paused`.

local host = ...
local stack = {}
local scene

---@param module rille.SceneModule The table whose `current` is the top of the stack.
function stack.serve(module) scene = module end

-- The scenes under the current one, from the bottom up, and the group of each scene that has been entered.
local covered, groups = {}, {}
-- The scene that a switch is loading, and the pushes that wait for their assets or their turn.
local coming
local pushes = {}

local function is_entered(candidate)
  for i = 1, #covered do
    if covered[i] == candidate then return true end
  end
  return candidate == scene.current
end

-- Calls a scene's method, if it has it. The timers and the widgets of that method belong to the scene.
local function run(owner, method, ...)
  if not (owner and owner[method]) then return end
  local outer = host.timer_group
  host.timer_group = groups[owner]
  owner[method](owner, ...)
  host.timer_group = outer
end

local function enter(next_scene, arguments)
  scene.current, groups[next_scene] = next_scene, {}
  run(next_scene, "enter", table.unpack(arguments, 1, arguments.n))
end

local function leave_current(ends_timers)
  local old = scene.current
  local group = groups[old] or {}
  group.ended, groups[old] = ends_timers, nil
  if old.leave then old:leave() end
  scene.current = table.remove(covered)
  old:release()
end

local function enter_pushed()
  while not coming and pushes[1] and pushes[1].loaded do
    local push, old = table.remove(pushes, 1), scene.current
    if old then
      covered[#covered + 1], groups[old] = old, groups[old] or {}
      groups[old].paused = true
      if old.pause then old:pause() end
    end
    enter(push.scene, push.arguments)
  end
end

local function load_and_switch(next_scene, arguments)
  coming = next_scene
  next_scene:load(function()
    if coming ~= next_scene then return end
    local is_again = is_entered(next_scene)
    if scene.current then leave_current(false) end
    while scene.current do leave_current(true) end
    if is_again then return load_and_switch(next_scene, arguments) end
    coming = nil
    enter(next_scene, arguments)
    enter_pushed()
  end)
end

function stack.has(candidate) return is_entered(candidate) or candidate == coming end

function stack.switch(next_scene, ...)
  while pushes[1] do table.remove(pushes).scene:release() end
  if coming and coming ~= next_scene and not is_entered(coming) then coming:release() end
  load_and_switch(next_scene, table.pack(...))
end

function stack.push(next_scene, ...)
  for _, push in ipairs(pushes) do
    if push.scene == next_scene then return end
  end
  local push = { scene = next_scene, arguments = table.pack(...) }
  pushes[#pushes + 1] = push
  next_scene:load(function()
    push.loaded = true
    enter_pushed()
  end)
end

---@return boolean taken True if a push was waiting.
function stack.take_back_push()
  local push = table.remove(pushes)
  if push then push.scene:release() end
  return push ~= nil
end

function stack.pop(...)
  if coming == scene.current then coming = nil end
  leave_current(true)
  if scene.current then groups[scene.current].paused = false end
  run(scene.current, "resume", ...)
end

stack.run = run

function stack.run_all(method, ...)
  for i = 1, #covered do run(covered[i], method, ...) end
  run(scene.current, method, ...)
end

-- An error in a scene's method leaves its group set.
host.before_frame(function() host.timer_group = nil end)

return stack
