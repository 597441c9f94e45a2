local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

-- Resumes a function to its end, answering each yield with its own value, and counts the yields.
local function drive(body)
  local thread, count = coroutine.create(body), -1
  local results = { true }
  while coroutine.status(thread) ~= "dead" do
    results, count = table.pack(coroutine.resume(thread, results[2])), count + 1
  end
  return count, table.unpack(results, 1, results.n)
end

local yielding = {}
for name in ("add unm len concat eq lt index newindex call"):gmatch("%a+") do
  yielding["__" .. name] = function() return coroutine.yield(name) end
end

cases([[
coroutine.create()
coroutine.resume(1)
coroutine.status()
coroutine.wrap(1)
coroutine.yield()
coroutine.running()
coroutine.resume((coroutine.running()))
coroutine.wrap(function() return coroutine.resume((coroutine.running())) end)()
local main = coroutine.running() return coroutine.wrap(function() return coroutine.status(main), (coroutine.resume(main)) end)()
local f = coroutine.wrap(function() end) f() f()
local f f = coroutine.wrap(function() f(1) end) f()
local c = coroutine.create(error) return coroutine.resume(c, {}), coroutine.status(c), coroutine.resume(c)
coroutine.wrap(function() error("x") end)()
coroutine.wrap(error)(5)
local f = coroutine.wrap(coroutine.yield) return f(1, 2), f(3, nil)
local f = coroutine.wrap(function(...) return select("#", coroutine.yield(...)) end) return select("#", f(nil, nil)), f(nil, nil, nil)
drive(function() local a, b = object(), object() a.x = 1 return a + 1, -a, #a, "x" .. a .. "y" .. b, a == b, a < b, a <= b, a.k, a() end)
drive(function() local n = 0 for i in function(_, i) return coroutine.yield(i < 3 and i + 1 or nil) end, nil, 0 do n = n + i end return n end)
drive(function() return pcall(function() coroutine.yield() error("late") end) end)
drive(function() return xpcall(function() coroutine.yield() error("late") end, string.upper) end)
drive(function() return xpcall(pcall, error, pcall, coroutine.yield, 1) end)
drive(function() return xpcall(error, coroutine.yield) end)
drive(function() table.sort({ 1, 2, 3 }, coroutine.yield) end)
drive(function() return ("a"):gsub(".", coroutine.yield) end)
drive(function() return tostring(setmetatable({}, { __tostring = coroutine.yield })) end)
drive(function() ("a"):gsub(".", function() pcall(error) end) return coroutine.yield(1) end)
drive(function() local function f(n) if n > 0 then return 1 + f(n - 1) end return coroutine.yield(0) end return f(3000) end)
drive(function() local function f() return 1 + f() end f() end)
local function f() return select(2, coroutine.resume(coroutine.create(f))) end return f()
(coroutine.resume(coroutine.create(function() return table.unpack({}, 1, 999990) end)))
local t = setmetatable({}, { __pairs = function() return coroutine.yield() end }) return drive(function() pairs(t) end)
drive(function() return load(function() coroutine.yield() end) end)
local c = coroutine.wrap(pcall) return c(coroutine.yield, 1), c(2, 3)
local function chain(n) return coroutine.wrap(function() coroutine.yield(n == 0 and 0 or chain(n - 1)() + 1) end) end return chain(150)()
local f = coroutine.wrap(function() local a = 1 coroutine.yield(function() a = a + 1 return a end) error(a) end) local g = f()
  return g(), select(2, pcall(f)), g()
]], { drive = drive, object = function() return setmetatable({}, yielding) end }, 3)
