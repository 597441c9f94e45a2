local cases = dofile((arg[0]:gsub("[^/]+/[^/]+$", "support/cases.lua")))

cases([[
-- One function changes, and its siblings and its maker do not.
x = "outer" local function a() return x end local function b() return x end
  return setfenv(a, { x = "own" }) == a, a(), b(), x, getfenv(a).x, getfenv(b) == getfenv(1), getfenv() == getfenv(nil)
local function make() return function() return x end end
  local a, b = make(), make()
  setfenv(a, { x = 1 })
  return a == b, a(), b(), make()()
local env = {} local function f() y = 5 end setfenv(f, env)() return env.y, y
-- Closures take the environment that their maker has at that time.
local function make() return function() return function() return x end end end
  local before = make()
  local first = setfenv(make, { x = 1 })()
  local second = setfenv(make, { x = 2 })()
  return before()(), first()(), second()()
local function make() return function() return x end end
  setfenv(setfenv(make, { x = 1 })(), { x = 2 })
  return make()(), getfenv(make).x
-- Functions that use no globals have an environment too.
local env = {} local function f() return 1 end local function g() return 1 end
  return getfenv(f) == getfenv(), getfenv(setfenv(f, env)) == env, getfenv(g) == env, f(), debug.getupvalue(f, 1)
local env = {} local function make() return function() return function() end end end
  local before = make()
  return getfenv(setfenv(make, env)()()) == env, getfenv(before()) == env
local getfenv, setfenv, env = getfenv, setfenv, {}
  local function f() setfenv(1, env) return getfenv(1) == env, getfenv(function() end) == env end
  return f()
local env = {} return getfenv(load("return function() end", "=text", "t", env)()) == env
-- Levels.
x = "outer" local function f() local early = function() return x end setfenv(1, { x = "own" })
  return x, early(), (function() return x end)() end
  return x, f()
local function enter(env) return (setfenv(2, env)) end
  local function f() local same = enter { x = "callers" } return x, same end
  return f(), select(2, f()) == f, x
local function peek() return getfenv(2).x, getfenv("3").x end
  local function f() local a, b = peek() return a, b end
  x = "top" local a, b = setfenv(f, { x = "middle" })() return a, b
getfenv(0) == _G, getfenv(print) == _G, select(2, pcall(getfenv, 1)) == _G
local env = { x = "thread" }
  local count = select("#", setfenv(0, env))
  local seen, loaded, inherited = getfenv(0), loadstring("return x"), coroutine.wrap(function() return getfenv(0) end)
  setfenv(0, _G)
  return count, seen == env, loaded(), inherited() == env, x, loadstring("return x")()
coroutine.wrap(function() setfenv(0, {}) end)() return getfenv(0) == _G
-- Hot code sees a change at once.
local setfenv, envs, sum = setfenv, { { x = 1 }, { x = 100 } }, 0
  local function f() for i = 1, 3000 do setfenv(1, envs[i % 2 + 1]) sum = sum + x + (function() return x end)() end end
  f() return sum
local function f() return x end
  local sum = 0 x = 1
  for i = 1, 3000 do if i == 2000 then setfenv(f, { x = 10 }) end sum = sum + f() end
  return sum
local function make() return function() end end
  local env, count = {}, 0
  for i = 1, 1000 do if i == 700 then setfenv(make, env) end count = count + (getfenv(make()) == env and 1 or 0) end
  return count
-- Coroutines.
local yield = coroutine.yield
  local function body() while true do yield(x) end end
  local step = coroutine.wrap(body) x = "outer"
  for _ = 1, 2000 do step() end
  return step(), setfenv(body, { x = "own" }) and step(), x
local yield = coroutine.yield
  local step = coroutine.wrap(function() setfenv(1, { x = "own" }) yield(x) return x end)
  return step(), x, step()
(pcall(coroutine.wrap(function() return (getfenv(2)) end)))
-- The debug library.
local env, thread, proxy = {}, coroutine.create(function() end), newproxy() local function f() return x end
  return debug.setfenv(f, env) == f, debug.getfenv(f) == env, debug.getfenv(debug.setfenv(thread, env)) == env,
    debug.getfenv(debug.setfenv(proxy, env)) == env, debug.getfenv(1)
local n = 1 local function f() local _ = n return x end return setfenv(loadstring(string.dump(f)), { x = 7 })()
-- Errors.
(setfenv(print, {}))
(setfenv(1))
(setfenv(1, 5))
(setfenv(nil, {}))
(setfenv({}, {}))
(setfenv(-1, {}))
(setfenv(100, {}))
(getfenv(-1))
(getfenv(100))
(getfenv({}))
(debug.setfenv({}, {}))
]])
