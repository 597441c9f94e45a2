local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

cases([[
error()
error({})
error(12)
error("a", 0)
error("a\0b")
local function f() error("a", 2) end
  f()
error("a", 50)
assert(false)
assert(nil, "a\0b")
assert(nil, {})
assert(nil, 5)
assert()
assert(1, nil, 3)
pcall()
pcall(nil)
pcall(pcall, error, "x")
xpcall(error)
xpcall(error, nil)
xpcall(error, error)
xpcall(function(...) return ... end, print, 1, nil)
xpcall(error, function(m) return m, 2 end, "x")
local n = 0 return xpcall(error, function(m) n = n + 1 if n < 50 then error(n, 0) end return m end)
x()
x.y = 1
local a a.b = 1
local a = {} a.b.c = 1
local a = {} a:m()
local a = {} a[1]()
local a, k = {}, "key" a[k]()
local a = {} return a.b .. "x"
local a = {} return "x" .. a .. "y"
local a local function f() return a + 1 end f()
local a local function f() return a.x end f()
local a local function f() a.x = 1 end f()
local a local function f() a:x() end f()
local a = "x" return -a
local a = {} return 1 + a, 2
"a" + 1
1 + "a"
-"a"
("a")()
#5
#x
(x or y)()
(x and y).z
local a, b = {}, {} return (a or b) + 1
local a = {} return (a and x) + 1
{} < {}
1 < "2"
nil >= 1
print <= print
({})[nil], rawset({}, nil, 1)
local t = {} t[0/0] = 1
{ [nil] = 1 }
for i = "x", 1 do end
for i = 1, {} do end
for i = 1, 2, nil do end
for k in 5 do end
for k in next, 5 do end
("x"):rep({})
local t = { rep = string.rep } t:rep(1)
local r = string.rep r()
(string.rep or print)()
table.sort({ 1, 2, 3 }, table.sort)
setmetatable({}, { __index = string.rep }).x
local _ENV = { x = {} } return x + 1
-- The line that an error names.
local a = {} return a
  +
  1
local a = {} return 1 ..
  2 ..
  a
local a = {} return a
  <
  1
x
  (
  1)
local a = {} return a
  .b
  .c
local a = {} a
  :m(
  1)
local a return a
  :m(
  1)
function x.y
  ()
  end
for k in
  5
  do end
for i = 1,
  {}
  do
  end
local a = {} return -
  a
x.y =
  1,
  2
local a, cc = {}, 1 return a[cc + 1].x
local a = { b = {} } x = (a.c or a.b) .. 1
local a = {} return (1 and a.z)()
local a = {} return (nil or a) + 1
local a = setmetatable({}, { __index = 1 }) return a.x
local a = setmetatable({}, { __concat = function() return {} end }) return "x" .. "y" .. a .. "z"
local a, b = 1, {} return a .. a .. b
string.rep("x", 2, {}, (function() end)())
]])
