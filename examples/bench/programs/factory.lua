-- A factory whose machines pass parts along belts: a scheduler of timed tasks, linked lists and state machines.
local repeatable = require "repeatable"

local List = {}
List.__index = List

function List.new() return setmetatable({ count = 0 }, List) end

function List:push(node)
  if self.last then self.last.next = node else self.first = node end
  self.last, self.count = node, self.count + 1
end

function List:shift()
  local node = self.first
  if not node then return nil end
  self.first, self.count = node.next, self.count - 1
  if not self.first then self.last = nil end
  node.next = nil
  return node
end

local Scheduler = {}
Scheduler.__index = Scheduler

function Scheduler.new() return setmetatable({ now = 0, due = {} }, Scheduler) end

function Scheduler:after(ticks, target, message, payload)
  local time = self.now + ticks
  if not self.due[time] then self.due[time] = List.new() end
  self.due[time]:push { target = target, message = message, payload = payload }
end

function Scheduler:tick()
  local tasks = self.due[self.now]
  while tasks and tasks.first do
    local task = tasks:shift()
    task.target[task.message](task.target, task.payload)
  end
  self.due[self.now] = nil
  self.now = self.now + 1
end

local Machine = {}
Machine.__index = Machine

function Machine.new(scheduler, recipe)
  local machine = {
    scheduler = scheduler, recipe = recipe, state = "idle", bins = {}, outlets = {}, turn = 0, made = 0,
  }
  for _, need in ipairs(recipe.needs) do
    machine.bins[need.kind] = { parts = List.new(), waiting = List.new(), room = 6 }
  end
  scheduler:after(0, machine, "wake")
  return setmetatable(machine, Machine)
end

function Machine:is_supplied()
  for _, need in ipairs(self.recipe.needs) do
    if self.bins[need.kind].parts.count < need.count then return false end
  end
  return true
end

function Machine:take(kind)
  local bin = self.bins[kind]
  bin.room = bin.room + 1
  local waiter = bin.waiting:shift()
  if waiter then self.scheduler:after(1, waiter.machine, "wake") end
  return bin.parts:shift()
end

function Machine:receive(part)
  self.bins[part.kind].parts:push(part)
  self:wake()
end

function Machine:finish(part)
  self.state, self.product, self.made = "blocked", part, self.made + part.value
  self:wake()
end

local states = {}

function states.idle(machine)
  if not machine:is_supplied() then return end
  local part = { kind = machine.recipe.makes, value = 1 }
  for _, need in ipairs(machine.recipe.needs) do
    for _ = 1, need.count do part.value = part.value + machine:take(need.kind).value end
  end
  machine.state = "working"
  machine.scheduler:after(machine.recipe.ticks, machine, "finish", part)
end

function states.blocked(machine)
  local part, bin = machine.product, nil
  for _ = 1, #machine.outlets do
    machine.turn = machine.turn % #machine.outlets + 1
    local belt = machine.outlets[machine.turn]
    bin = belt.to.bins[part.kind]
    if bin.room > 0 then
      bin.room, bin = bin.room - 1, nil
      machine.scheduler:after(belt.length, belt.to, "receive", part)
      break
    end
  end
  if bin then return bin.waiting:push { machine = machine } end
  machine.state, machine.product = "idle", nil
  return states.idle(machine)
end

function Machine:wake()
  local handler = states[self.state]
  if handler then handler(self) end
end

local RECIPES = {
  { makes = "ore", ticks = 2, needs = {} },
  { makes = "coal", ticks = 5, needs = {} },
  { makes = "plate", ticks = 4, needs = { { kind = "ore", count = 2 }, { kind = "coal", count = 1 } } },
  { makes = "gear", ticks = 3, needs = { { kind = "plate", count = 1 } } },
  { makes = "wire", ticks = 6, needs = { { kind = "ore", count = 1 } } },
  { makes = "motor", ticks = 9, needs = { { kind = "gear", count = 2 }, { kind = "wire", count = 1 } } },
}

return function()
  local random, scheduler, machines, makers = repeatable.random(67), Scheduler.new(), {}, {}
  for _, recipe in ipairs(RECIPES) do
    makers[recipe.makes] = {}
    for i = 1, 20 do
      local machine = Machine.new(scheduler, recipe)
      machines[#machines + 1], makers[recipe.makes][i] = machine, machine
      for _, need in ipairs(recipe.needs) do
        table.insert(makers[need.kind][i].outlets, { to = machine, length = random(8) })
        table.insert(makers[need.kind][random(20)].outlets, { to = machine, length = random(4, 12) })
      end
    end
  end
  for _ = 1, 8000 do scheduler:tick() end
  local checksum = 0
  for _, machine in ipairs(machines) do checksum = repeatable.mix(checksum, machine.made) end
  return checksum
end
