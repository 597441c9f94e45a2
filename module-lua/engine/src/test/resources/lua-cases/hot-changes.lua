-- Each function gets hot with one kind of value, and then meets another.
local function hot(name, work, usual, ...)
  for _ = 1, 3000 do work(usual()) end
  for i = 1, select("#", ...) do print(name, i, pcall(work, (select(i, ...)))) end
end
local function plain() return { 1, 2 } end
local function with(metatable) return setmetatable({ 1, 2 }, metatable) end

local class = {}
hot("setmetatable", function(t) return getmetatable(setmetatable(t, class)) == class end, plain,
  with({}), with({ __metatable = "locked" }), 5, nil)
hot("metatable", function(m) return getmetatable(setmetatable({}, m)) == m end, plain, { __mode = "k" }, nil, 5)

local function once(t) return function(_, last) if not last then return "only", #t end end, t end
hot("ipairs", function(t) local all = "" for k in ipairs(t) do all = all .. k end return all end, plain,
  with({}), with({ __ipairs = once }), "text")
hot("pairs", function(t) local all = "" for k in pairs(t) do all = all .. k end return all end, plain,
  with({}), with({ __pairs = once }), nil)
hot("insert", function(t) table.insert(t, 7) return rawget(t, 3), rawget(t, 6) end, plain,
  with({ __len = function() return 5 end }), with({ __newindex = error }), true)
hot("type", function(v) return type(v) end, plain, 0 / 0, ("x"):rep(100) .. ("y"):rep(100), print, nil)

local Base = { name = function() return "base" end }
Base.__index = Base
local function instance() return setmetatable({ x = 1 }, Base) end
local shadowed = instance()
shadowed.name = function() return "own" end
local weak = setmetatable({}, { __mode = "v", __index = Base })
weak.name = shadowed.name
hot("method", function(object) return object:name() end, instance, shadowed, weak,
  setmetatable({ x = 1 }, { __index = function() return function() return "computed" end end }), { x = 1 })

hot("arithmetic", function(n) return n + 1 == n + 1, n < 1, n <= n, 1 ^ n end, function() return 2 end, 0 / 0, 1 / 0, "2")

local function peek(wanted)
  if wanted then
    debug.setlocal(2, 2, 100)
    return debug.getlocal(2, 1)
  end
end
hot("locals", function(wanted)
  local sum = 1
  local name, value = peek(wanted)
  return name, value, sum
end, function() return false end, "now")

local lines = {}
local function watch(i) if i == 20000 then debug.sethook(function(_, line) lines[#lines + 1] = line end, "l") end end
for i = 1, 20002 do
  watch(i)
end
debug.sethook()
print(table.concat(lines, " ", #lines - 4))
