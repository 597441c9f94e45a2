local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

local function info(subject, what, ...)
  local fields = debug.getinfo(type(subject) == "number" and subject + 1 or subject, what)
  local values = table.pack(...)
  for i = 1, values.n do values[i] = fields[values[i]] end
  return table.unpack(values, 1, values.n)
end

local function name()
  local fields = debug.getinfo(1, "n")
  return fields.namewhat .. " " .. tostring(fields.name)
end

local function locals()
  local found = {}
  for i = 1, 200 do
    local key, value = debug.getlocal(2, i)
    if not key or key == "(*temporary)" then break end
    found[i] = key .. "=" .. (type(value) == "number" and value or type(value))
  end
  return table.concat(found, " ")
end

local function traced(body)
  local thread = coroutine.create(body)
  return debug.traceback(thread, select(2, coroutine.resume(thread)))
end

cases([[
info(print, "Slu", "what", "source", "short_src", "linedefined", "currentline", "nups", "nparams", "isvararg")
info(function(a, b)
  return print end, "Sun", "what", "source", "linedefined", "lastlinedefined", "nups", "nparams", "isvararg", "name", "namewhat")
info(load("x = 1", "text"), "S", "what", "short_src", "linedefined", "lastlinedefined")
debug.getinfo(100), debug.getinfo(0).name, debug.getinfo(print, "L").activelines
debug.getinfo(1, "X")
debug.getinfo({})
debug.getinfo(-1)
local l, t = name, { f = name } return name(), l(), t.f(), t:f(), (function() return (l()) end)(), (function() return l() end)()
local t = setmetatable({}, { __index = name, __add = name, __len = name, __concat = name, __call = name }) return t.x, t + 1, #t, t .. 1, (t())
for n in name do return n end
local function f() return (info(1, "t", "istailcall")) end local function g() return f() end return f(), (g())
local a, b = 1 do local c = 3 end local d = 4 return (locals())
for i = 1, 3, 2 do local x = 5 return (locals()) end
for k, v in ipairs{ 7 } do return (locals()) end
local a = 1 local function f() return a end return debug.setlocal(1, 1, 5), f(), debug.setlocal(1, 50, 1)
local function f(...) debug.setlocal(1, -2, "new") return debug.getlocal(1, -1), debug.getlocal(1, -3), ... end return f(1, 2)
debug.getlocal(function(a, b) local c end, 2), debug.getlocal(function(a) local c end, 2), debug.getlocal(print, 1)
debug.getlocal(50, 1)
debug.getlocal(0, 1)
debug.getlocal(0, 2), debug.getlocal(0, 0)
local function g() local n, v = debug.getlocal(2, 2) debug.setlocal(2, 2, 10) return v, n, debug.getlocal(2, 3) end
  local function f(a) return (a + 1) + g() end return f(1)
local function f(a) local r = g(a) return r end function g() return debug.getlocal(2, 2) end return f(1)
local c = coroutine.create(function(a) local b = 2 coroutine.yield() return b end) coroutine.resume(c, 1)
  return debug.getinfo(c, 1, "l").currentline, debug.setlocal(c, 1, 2, 9), debug.getlocal(c, 1, 1), coroutine.resume(c)
local a, b = 1, 2 local function f() return b, a end return debug.getupvalue(f, 2), debug.setupvalue(f, 1, 7), b, debug.getupvalue(f, 3)
local a, b, c local function f() a = b c.x = print end
  return debug.getupvalue(f, 1), debug.getupvalue(f, 2), debug.getupvalue(f, 3), (debug.getupvalue(f, 4))
debug.getupvalue(print, 1)
debug.getupvalue(("x"):gmatch("y"), 1)
debug.upvalueid(("x"):gmatch("y"), 1), debug.getupvalue(coroutine.wrap(print), 1)
debug.upvalueid(print, 1)
debug.upvaluejoin(("x"):gmatch("y"), 1, info, 1)
local f = io.tmpfile() return debug.getuservalue(f), debug.setuservalue(f, { 4 }) == f, debug.getuservalue(f)[1], debug.getuservalue(1), f:close()
debug.setuservalue(1, {})
debug.setuservalue(io.stdin, 1)
local a = function() return info end debug.setuservalue(debug.upvalueid(a, 1), {})
debug.traceback(print), debug.traceback(12, 100), debug.traceback("m", 100), debug.traceback(coroutine.create(print))
debug.traceback("m", 0):match("^.-\n.-\n.-\n")
traced(function() local function f() error("x") end local t = { g = function() f() end } t.g() end)
traced(function() local function f() coroutine.yield() end local function g() return f() end pcall(g) end)
traced(function() return setmetatable({}, { __index = function() x() end }).y end)
traced(function() local function f(n) if n == 0 then error() end f(n - 1) end f(19) end)
traced(function() local function f(n) if n == 0 then error() end f(n - 1) end f(20) end)
traced(function() local function f(n) if n == 0 then error() end f(n - 1) end f(40) end)
local function f(n) if n > 0 then return f(n - 1) end
  return debug.getinfo(1, "t").istailcall, debug.getinfo(2, "S").what, debug.getinfo(2, "l").currentline end local a, b, c = f(5000) return a, b, c
local c = coroutine.create(function(a) local b = a * 2 error("x") end) coroutine.resume(c, 4) return debug.getlocal(c, 1, 2)
local c = coroutine.create(function() end) coroutine.resume(c) return debug.traceback(c), debug.getinfo(c, 0), pcall(debug.getlocal, c, 1, 1) == false
local c = coroutine.create(function(a) coroutine.yield() end) coroutine.resume(c)
  return debug.traceback(c, "m", 1), debug.getlocal(c, function(p) end, 1), debug.getinfo(c, 0, "n").name
local function f() return debug.getinfo(1, "n").name end local t = { f = f } return (t.f or f)(), (1 and t.f)(), t["f"]()
local function f(...) return debug.setlocal(1, -1, 1), debug.getlocal(1, -1) end return f()
debug.getregistry()[2] == _G, type(debug.getregistry()[1]), debug.getmetatable(setmetatable({}, { __metatable = 1 })).__metatable
]], { info = info, name = name, locals = locals, traced = traced }, 1)
