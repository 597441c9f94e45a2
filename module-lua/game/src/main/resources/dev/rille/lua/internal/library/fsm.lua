---State machines. A machine is in one of its named states, and calls that state's functions.
---```lua
---local fsm = require "rille.fsm"
---local light = fsm.new {
---  red = { update = function(self) if self.time > 2 then self:switch("green") end end },
---  green = { update = function(self) if self.time > 3 then self:switch("red") end end },
---}
---
---function init() light:switch("red") end
---
---function update(frame)
---  light:update(frame.dt)
---  draw_circle(400, 300, 50, light.state == "red" and COLOR_RED or COLOR_GREEN)
---end
---```

local fsm = {}

---The functions of one state. Each gets the machine's owner first. Add any others that you need, for `Machine:call`.
---@class rille.State
---@field enter? fun(owner: any, ...) Called when the state begins, with the arguments of `Machine:switch`.
---@field update? fun(owner: any, dt: number, ...) Called by `Machine:update`.
---@field leave? fun(owner: any, next_state: string) Called when the state ends.

---A state machine, from `fsm.new`.
---@class rille.Machine
---@field state? string The name of the current state. It is nil until the first `Machine:switch`.
---@field previous? string The name of the state before it.
---@field time number How long the machine has been updated in this state, in seconds.
---@field package states table<string, rille.State>
---@field package owner any
---@field package leaving? boolean True while a `leave` function runs.
local Machine = {}
Machine.__index = Machine

---Creates a state machine, which is in no state until `Machine:switch`.
---@param states table<string, rille.State> The states by name. Many machines can share this table.
---@param owner? any The first argument of the states' functions, such as an enemy. Default: the machine.
---@return rille.Machine machine The new machine.
function fsm.new(states, owner)
  if type(states) ~= "table" then error("a table of states expected, got " .. type(states), 2) end
  for name, state in pairs(states) do
    if type(state) ~= "table" then error(("the state %s must be a table, got %s"):format(name, type(state)), 2) end
  end
  return setmetatable({ states = states, owner = owner, time = 0 }, Machine)
end

---Calls a function of the current state, if the state has it.
---@param name string The function's name, such as `"draw"` or `"hit"`.
---@param ... any The arguments that follow the owner.
---@return any ... What the function returned.
function Machine:call(name, ...)
  local state = self.states[self.state]
  local handler = state and state[name]
  if handler then return handler(self.owner or self, ...) end
end

---Leaves the current state and enters another, at once. Switching to the current state starts it anew.
---@param name string The name of the state to enter.
---@param ... any The arguments for its `enter` function.
function Machine:switch(name, ...)
  if not self.states[name] then error("there is no state named " .. tostring(name), 2) end
  if not self.leaving then
    self.leaving = true
    self:call("leave", name)
    if not self.leaving then return end -- leave has switched to a state of its own choice
  end
  self.previous, self.state, self.time, self.leaving = self.state, name, 0, nil
  self:call("enter", ...)
end

---Adds to `time`, and calls the current state's `update` function.
---@param dt number The time that has passed, in seconds.
---@param ... any More arguments for the function.
function Machine:update(dt, ...)
  if type(dt) ~= "number" then error("dt must be a number, got " .. type(dt), 2) end
  -- An error in a leave function has left the flag set.
  self.time, self.leaving = self.time + dt, nil
  self:call("update", dt, ...)
end

return fsm
