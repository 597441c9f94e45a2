local cases = dofile((arg[0]:gsub("[^/]+/[^/]+$", "support/cases.lua")))

cases([[
type(newproxy()), getmetatable(newproxy()), getmetatable(newproxy(false)), next(getmetatable(newproxy(true))), newproxy() == newproxy()
local a = newproxy(true) return getmetatable(newproxy(a)) == getmetatable(a), getmetatable(newproxy(true)) == getmetatable(a)
local p, store = newproxy(true), {} local m = getmetatable(p)
  m.__index, m.__newindex, m.__len, m.__tostring = store, store, function() return 3 end, function() return "proxy" end
  m.__call, m.__add, m.__eq = function(_, n) return n * 2 end, function() return "sum" end, function() return true end
  p.x = 5
  return p.x, store.x, #p, tostring(p), p(4), p + 1, p == newproxy(p), rawequal(p, newproxy(p))
local a, b = newproxy(), newproxy() local t = setmetatable({ [a] = 1, [b] = 2 }, { __mode = "k" }) return t[a], t[b]
local p = newproxy() return p.x
(newproxy(1))
(newproxy({}))
(newproxy(newproxy()))
(newproxy(io.stdout))
table.getn({}), table.getn({ 1, 2, 3, n = 7 }), table.getn(setmetatable({ 1 }, { __len = function() return 5 end }))
(table.getn("abc"))
unpack(table.move({ 1, 2, 3 }, 1, 3, 2))
unpack(table.move({ 1, 2, 3 }, 2, 3, 1))
unpack(table.move({ 1, 2, 3 }, 1, 0, 2))
unpack(table.move({ 1, 2, 3 }, 1.5, 2.5, "2"))
unpack(table.move({ 1, nil, 3 }, 0, 3, -1, { 7, 8, 9 }), -1, 3)
local a = { 0.5 } for _ = 1, 5 do a[1] = a[1] + 1 end local b = table.move(a, 1, 1, 1, {}) a[1] = a[1] + 1 return a[1], b[1]
table.move(setmetatable({}, { __index = function() return 1 end }), 1, 1, 1, { 5 })[1]
(table.move(1, 1, 2, 3))
(table.move({}, 1, 2, nil))
(table.move({}, 1, 2, 3, 4))
local sum = 0 table.foreach({ 1, 2, x = 4 }, function(_, v) sum = sum + v end) return sum
table.foreach({ x = 4 }, function(k, v) return k .. v end), table.foreachi({ 5, 6, 7 }, function(i, v) return v == 6 and i or nil end)
select("#", table.foreachi({ 1 }, function() end)), table.foreachi({ 1 }, function() return false end)
(table.foreach({}, 1))
(table.foreachi(1, print))
next(require "table.new"(100, 100)), table.new == require "table.new"
local t = setmetatable({ 1, 2, x = 3 }, {}) require "table.clear"(t) return next(t), #t, getmetatable(t) ~= nil, type(table.clear)
require "table.new" return (table.new(1))
]])

-- The __gc is set after the proxy is made.
local collected = false
local function drop() getmetatable(newproxy(true)).__gc = function(proxy) collected = type(proxy) end end
drop()
repeat collectgarbage() until collected
print(collected)
