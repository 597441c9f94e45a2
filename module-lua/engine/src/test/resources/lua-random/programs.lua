-- Runs random functions round after round, with values that change type and metamethods that yield, and prints all
-- that they do. Arguments: the first and the last seed, and "show" to print the functions too.
local folder = arg[0]:gsub("programs%.lua$", "")
local dice, write = dofile(folder .. "dice.lua"), dofile(folder .. "grammar.lua")

local log
local function trace(...)
  for i = 1, select("#", ...) do
    local value = select(i, ...)
    log[#log + 1] = value ~= value and "nan" or type(value) == "table" and "table" or tostring(value):gsub("%-nan",
      "nan")
  end
end

local function pause(value) return coroutine.yield(value) end

-- A number in a table, with every operator.
local Wrapped = {}
local function wrap(number) return setmetatable({ number = number }, Wrapped) end
local function unwrap(value) return type(value) == "table" and value.number or tonumber(value) or 0 end
for _, event in ipairs { "add", "sub", "mul", "div", "mod", "pow", "unm", "concat" } do
  Wrapped["__" .. event] = function(x, y)
    local sum = pause(unwrap(x) + unwrap(y))
    return #event == 3 and sum > 4 and wrap(sum) or sum
  end
end
function Wrapped.__lt(x, y) return pause(unwrap(x) < unwrap(y)) end
-- This one must not yield: Lua 5.2.4 then reads outside its stack if an operand is a constant.
function Wrapped.__le(x, y) return unwrap(x) <= unwrap(y) end
function Wrapped.__eq(x, y) return pause(x.number == y.number) end

local function world()
  local stored = 1
  local env = { trace = trace, pause = pause, global = 3, long = ("-"):rep(130), fixed = { 4, 5.5, 6 } }
  env.list, env.point = { 1, 2, 3, 4 }, { x = 1, y = 2.5 }
  env.box = setmetatable({}, { __index = setmetatable({}, { __index = { inherited = 7 } }) })
  env.proxy = setmetatable({}, {
    __index = function() return pause(stored) end,
    __newindex = function(_, _, value) stored = pause(value) end,
  })
  env.thing = setmetatable({ by = 2 }, { __index = { scale = function(self, n) return self.by * n end } })
  function env.same(value) return value end
  function env.pair(x, y) return y, x end
  function env.clip(text) return (tostring(text):gsub("%-?nan", "n"):sub(-12)) end
  function env.some(round) return table.unpack({ 1, 2, 3 }, 1, round < 7 and 1 or round % 4) end
  function env.odd(round) return ({ 1, "2", false, wrap(3), 4.5 })[round < 6 and 1 or round % 6] end
  function env.sum(first, ...) return first and first + env.sum(...) or 0 end
  function env.walk(round)
    if round < 5 or round % 3 == 0 then return ipairs { 1, 2, round > 8 and "3" or 3 } end
    if round % 3 == 1 then return next, { [round > 9 and "7" or 7] = 2 } end
    return function(_, i) if i < 2 then return pause(i + 1), 5 end end, nil, 0
  end
  return setmetatable(env, { __index = _G })
end

local function drive(step, ok, ...)
  if ok == "done" then return trace(...) end
  return drive(step, step(ok))
end

for seed = tonumber(arg[1]), tonumber(arg[2]) do
  dice.seed(seed)
  local source, env = write(dice), world()
  if arg[3] then print(source) end
  local run = assert(load(source, "=random", "t", env))
  for round = 1, 16 do
    log, env.round = {}, round
    local step = coroutine.wrap(function(...) return "done", pcall(run, ...) end)
    drive(step, step(round, round == 13 and wrap(2) or round == 15 and "4" or round / 2, round > 10 and 8 or nil))
    print(seed, round, table.concat(log, " "))
  end
end
