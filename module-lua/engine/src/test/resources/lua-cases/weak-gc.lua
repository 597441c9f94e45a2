local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

local function count(t)
  local n = 0
  for _ in pairs(t) do n = n + 1 end
  return n
end

cases([[
local t = weak("v") t[1], t[2], t.s, t.n, t.k = {}, function() return t end, "x" .. #t, 1, t collectgarbage() return count(t), t[1]
local t, k = weak("k"), {} t[{}], t[k], t[1], t.s = 1, {}, {}, {} collectgarbage() return count(t)
local t = weak("k") do local k = {} t[k] = { k } end collectgarbage() return count(t)
local t, first = weak("k"), {} do local k = first for _ = 1, 20 do t[k] = {} k = t[k] end end
  collectgarbage() local before = count(t) first = nil collectgarbage() return before, count(t)
local t = weak("kv") t[1] = coroutine.wrap(function() coroutine.yield() end) t[1]() collectgarbage() return t[1]
local t = weak("v") t[1] = string.rep t[2] = io.stdin collectgarbage() return count(t)
local log = "" for i = 1, 3 do setmetatable({}, { __gc = function() log = log .. i end }) end collectgarbage() return log
local saved setmetatable({ 7 }, { __gc = function(o) saved = o end }) collectgarbage() return saved[1]
local m, ran = {}, false setmetatable({}, m) m.__gc = function() ran = true end collectgarbage() return ran
local m, ran = { __gc = true }, false setmetatable({}, m) m.__gc = function() ran = true end collectgarbage() return ran
setmetatable({}, { __gc = function() error("late") end }) collectgarbage()
local values, seen = weak("v"), 1 values[1] = setmetatable({}, { __gc = function() seen = values[1] end }) collectgarbage() return seen
-- A key that was removed does not keep its object, and a traversal still goes on from it.
local set, t = {}, weak("v") for i = 1, 50 do t[i] = {} set[t[i] ] = true t[-i] = function() return i end set[t[-i] ] = 1 end
  for k in pairs(set) do set[k] = nil end collectgarbage() return count(t), next(set)
local set, n = {}, 0 for _ = 1, 9 do set[{}] = true end
  local k = next(set) while k do set[k], n = nil, n + 1 collectgarbage() k = next(set, k) end return n
local set, k = {}, {} set[k] = 1 set[k] = nil set[k] = 2 collectgarbage() return next(set) == k, set[k], count(set)
-- A loop that only the collector ends, and whose garbage the JVM can optimise away.
local t, done = weak("v"), false t[1] = {} setmetatable({}, { __gc = function() done = true end })
  repeat local a = {} until done and not t[1] return done, t[1]
]], { count = count, weak = function(mode) return setmetatable({}, { __mode = mode }) end }, 1)

last = setmetatable({}, { __gc = function() print("finalized at the end") end })
