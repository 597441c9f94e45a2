local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

cases([[
local t = {} for i = 1, 3 do t[i] = function() i = i + 1 return i end end return t[1](), t[1](), t[3]()
local t = {} for k, v in ipairs{5, 6} do t[k] = function() return k + v end end return t[1](), t[2]()
local t, i = {}, 0 repeat local x = i i = i + 1 t[i] = function() return x end until x == 2 return t[1](), t[3]()
local f while true do local x = 4 f = function() return x end break end local y = 9 return f()
local f pcall(function() local x = 3 f = function() return x end error() end) return f()
local t = {} for i = 1, 3 do t[i] = function() return t end end return t[1] == t[2]
local t = {} for i = 1, 3 do t[i] = function() return i end end return t[1] == t[2]
local n = 0 for i = 1, 3 do n = n + i i = 10 end return n
local x = 1 local x = x + 1 do local x = x * 5 end return x
local _ENV = { a = 1 } b = a + 1 return b, _ENV.b
local function f(_ENV) return function() return z end end return f{ z = 8 }()
local _ENV = nil return x
local a, i = {}, 1 i, a[i] = 2, 7 a[i], i = 8, 3 return a[1], a[2], i
local a, b, c = (function() return 1, 2 end)() a, b = b, a return a, b, c
local a = {} local b = a a.x, a = 1, 2 return a, b.x
local n = 0 for i = 1, 0 do n = 1 end for i = 1, 2, 0.25 do n = n + i end for i = "3", "1", "-1" do n = n + i end return n
1 and nil or 2, nil and 1, false or nil, not nil == true, 2 ^ -1, -2 ^ 2, 2 ^ 3 ^ 2, 1 .. 2 .. 3, 1 < 2 == true, -3 % 5 + 2
local a, b = 1, 2 local function f() return a end local function g() return b end
  debug.upvaluejoin(f, 1, g, 1) b = 5 return f(), debug.upvalueid(f, 1) == debug.upvalueid(g, 1)
]])
