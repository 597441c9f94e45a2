---Timers, tweens and sequences. They run on game time, and advance by themselves before each `update`.
---Each is a process, which can be cancelled or combined with others.
---```lua
---local timer = require "rille.timer"
---local ball = { x = 100, color = COLOR_WHITE }
---
---timer.sequence {
---  timer.tween(1, ball, { x = 700 }, "out_bounce"),
---  0.5, -- a wait, in seconds
---  function() ball.color = COLOR_RED end,
---}
---
---function draw() draw_circle(ball.x, 300, 20, ball.color) end
---```

local host = ...
local easings = require "rille.easing"
local timer = {}

-- Sums of frame lengths fall just short of a round time.
local TOLERANCE = 1e-9
local MOST_CALLS_IN_A_FRAME = 1000

---A timer, tween or sequence that has been started.
---@class rille.Process
---@field done boolean True once it has ended or has been cancelled.
---@field package step fun(dt: number): number? Returns the time that is left over once it has ended.
---@field package led? boolean True if another process advances it.
---@field package failed? boolean True if it has stopped the game with an error.
---@field package group? { paused: boolean?, ended: boolean? } Shared by the processes that one scene has started.
local Process = {}
Process.__index = Process

---Stops the process. Its functions are not called again.
function Process:cancel() self.done = true end

---Frees the process from the scene that started it. It then runs on while that scene is covered, and after its end.
---@return rille.Process process The same process.
function Process:detach()
  self.group = nil
  return self
end

local active = {}
local running = setmetatable({}, { __mode = "k" })

local function advance(process, dt)
  if process.done then return dt end
  local spare = process.step(dt)
  process.done = process.done or spare ~= nil
  return process.done and (spare or 0) or nil
end

local function start(step)
  -- rille.scene sets the group while a scene's code runs.
  local group = host.timer_group
  if group and group.ended then group = nil end
  local process = setmetatable({ done = false, step = step, group = group }, Process)
  active[#active + 1] = process
  host.own(function() process.done = true end)
  return process
end

-- A reload may mend a process that has stopped the game. If it has not, only the process ends, or no reload ever could.
local function supervise(process, dt)
  if not process.failed then
    process.failed = true
    advance(process, dt)
    process.failed = false
    return
  end
  local ok, fault = pcall(advance, process, dt)
  if not ok then
    process.done = true
    log("error", "a timer has failed again, and is cancelled: " .. tostring(fault))
  end
end

host.each_frame(function(dt)
  for i = 1, #active do
    local process = active[i]
    local group = process.group
    if group and group.ended and not process.led then process.done = true end
    if not process.led and not (group and group.paused) then
      host.timer_group = group
      supervise(process, dt)
    end
  end
  host.timer_group = nil
  local kept = 0
  for i = 1, #active do
    local process = active[i]
    active[i] = nil
    if not process.done and not process.led then
      kept = kept + 1
      active[kept] = process
    end
  end
end)

local function check_seconds(seconds)
  if type(seconds) ~= "number" or seconds < 0 or seconds ~= seconds then
    error("seconds must be a number of at least 0, got " .. tostring(seconds), 3)
  end
end

local function check_action(action)
  if type(action) ~= "function" and not (getmetatable(action) or {}).__call then
    error("function expected, got " .. type(action), 3)
  end
end

---Calls a function once, after a delay.
---@param seconds number The delay, in seconds.
---@param action? fun() The function to call. Default: none, so the process only waits.
---@return rille.Process process The new timer.
function timer.after(seconds, action)
  check_seconds(seconds)
  if action then check_action(action) end
  return start(function(dt)
    seconds = seconds - dt
    if seconds > TOLERANCE then return nil end
    if action then action() end
    return math.max(0, -seconds)
  end)
end

---Calls a function repeatedly. The first call comes after one interval.
---@param seconds number The interval, in seconds. With 0, the function is called once in each frame.
---@param action fun(): boolean? The function to call. It can return false to stop the timer.
---@param count? integer The number of calls after which the timer stops. Default: no limit.
---@return rille.Process process The new timer.
function timer.every(seconds, action, count)
  check_seconds(seconds)
  check_action(action)
  local waited, left, process = 0, count or math.huge, nil
  process = start(function(dt)
    waited = math.min(waited + dt, seconds * MOST_CALLS_IN_A_FRAME)
    while left > 0 and waited + TOLERANCE >= seconds and not process.done do
      waited, left = waited - seconds, left - 1
      if action() == false then left = 0 end
      if seconds == 0 then break end
    end
    return left <= 0 and math.max(0, waited) or nil
  end)
  return process
end

---Moves fields of a table smoothly to new values. Each starts from the value that it has when the tween begins.
---@param seconds number The duration, in seconds.
---@param object table The table whose fields change.
---@param targets table The final value of each field, as a number or a vector. An example is `{ x = 100 }`.
---@param easing? string|fun(share: number): number A curve of `rille.easing`, or its name. Default: `"linear"`.
---@param finished? fun() A function to call at the end. Default: `nil`.
---@return rille.Process process The new tween.
function timer.tween(seconds, object, targets, easing, finished)
  check_seconds(seconds)
  local curve = type(easing) == "function" and easing or easings[easing or "linear"]
  if not curve then error("there is no easing named " .. tostring(easing) .. "; names look like out_quad", 2) end
  local elapsed, origins, caller = 0, {}, debug.getinfo(2, "Sl")
  return start(function(dt)
    elapsed = elapsed + dt
    local over = elapsed + TOLERANCE >= seconds
    for key, target in pairs(targets) do
      origins[key] = origins[key] or object[key]
      if not origins[key] then
        local where = caller and caller.short_src .. ":" .. caller.currentline .. ": " or ""
        error(where .. "the tween's object has no field " .. tostring(key), 0)
      end
      object[key] = over and target or origins[key] + (target - origins[key]) * curve(elapsed / seconds)
    end
    if over and finished then finished() end
    return over and math.max(0, elapsed - seconds) or nil
  end)
end

---A step of `timer.sequence` or `timer.parallel`: a process, a time to wait in seconds, or a function to call.
---@alias rille.Step rille.Process|number|fun()

local function lead(step)
  local process = type(step) == "number" and timer.after(step) or type(step) == "function" and timer.after(0, step)
    or step
  if getmetatable(process) ~= Process then error("a step is a process, seconds or a function, got " .. type(step)) end
  process.led = true
  return process
end

local function lead_all(steps)
  local processes = {}
  for i, step in ipairs(steps) do processes[i] = lead(step) end
  return processes
end

---Runs steps one after another.
---@param steps rille.Step[] The steps, in order.
---@return rille.Process process A process that ends with the last step.
function timer.sequence(steps)
  local processes, current, sequence = lead_all(steps), 1, nil
  sequence = start(function(dt)
    while dt and processes[current] and not sequence.done do
      dt = advance(processes[current], dt)
      current = dt and current + 1 or current
    end
    return dt
  end)
  return sequence
end

---Runs steps at the same time.
---@param steps rille.Step[] The steps.
---@return rille.Process process A process that ends when all steps have ended.
function timer.parallel(steps)
  local processes = lead_all(steps)
  return start(function(dt)
    local least = dt
    for _, process in ipairs(processes) do
      local spare = advance(process, dt)
      least = least and spare and math.min(least, spare)
    end
    return least
  end)
end

---Runs a function as a coroutine, from the next frame on. The function may call `timer.wait` and `await_load`.
---@param body fun() The function to run.
---@return rille.Process process A process that ends when the function returns.
function timer.run(body)
  local thread, state, process = coroutine.create(body), {}, nil
  running[thread] = state
  process = start(function(dt)
    for _ = 1, MOST_CALLS_IN_A_FRAME do
      if state.awaited then dt = advance(state.awaited, dt) end
      if not dt or process.done or coroutine.status(thread) == "dead" then return dt end
      state.awaited = nil
      local ok, fault = coroutine.resume(thread, "rille.timer")
      if not ok then
        error(tostring(fault) .. "\nThis has ended the function that timer.run started.", 0)
      end
      if not state.awaited and coroutine.status(thread) ~= "dead" then return nil end
    end
  end)
  return process
end

---Suspends a function that `timer.run` started. Calling it anywhere else is an error.
---@param what? number|rille.Process The time to wait in seconds, or a process to wait for. Default: one frame.
function timer.wait(what)
  local state = running[coroutine.running()] or error("timer.wait needs a function that timer.run started", 2)
  state.awaited = what and lead(what)
  coroutine.yield()
end

return timer
