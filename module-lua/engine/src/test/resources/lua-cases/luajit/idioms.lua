local cases = dofile((arg[0]:gsub("[^/]+/[^/]+$", "support/cases.lua")))

-- What portable libraries do when they find setfenv, newproxy or bit, and take that as a sign of Lua 5.1.
cases([[
-- A sandbox for a data file.
local function run(text, env)
    if setfenv then return setfenv(assert(loadstring(text)), env)() end
    return assert(load(text, nil, "t", env))()
  end
  local env = { base = 2 }
  return run("speed = base * 3 function twice() return speed * 2 end return print", env), env.twice(), speed
-- A deserializer that passes the environment both ways, and forbids calls.
local env = setmetatable({}, { __index = function(t) return t end, __call = function() error("no calls", 0) end })
  local function read(text)
    local chunk = (loadstring or load)("return " .. text, "=data", "t", env)
    if setfenv then setfenv(chunk, env) end
    return pcall(chunk)
  end
  return select(2, read "{ 1, 2 }")[2], read "os.exit()"
-- A module whose functions become its fields, in each of the three usual spellings.
loadstring([=[local M = {} local function helper() return type(1) end
  if setfenv then setfenv(1, M) else _ENV = M end
  function first() return helper(), second() end function second() return type end
  return M.first()]=])()
loadstring("local setfenv = setfenv or function() end local _ENV = { x = 1 } setfenv(1, _ENV) y = x + 1 return _ENV.y")()
loadstring("local M, setfenv = {}, setfenv _ENV = M if setfenv then setfenv(1, M) end function f() return 4 end return M.f()")()
-- A template that runs again and again with other values.
local render = loadstring("return 'hi ' .. name") local out = {}
  for i, name in ipairs { "a", "b" } do out[i] = setfenv(render, setmetatable({ name = name }, { __index = getfenv() }))() end
  return unpack(out)
-- A function that puts names among its caller's globals.
local function import(names) for name, value in pairs(names) do getfenv(2)[name] = value end end
  import { answer = 42 } return answer, rawget(_G, "answer")
-- A block in a little language, whose environment is put back afterwards.
local function with(env, block) local old = getfenv(block) setfenv(block, env) local result = block() setfenv(block, old) return result end
  local function block() return x end x = 1 return with({ x = 2 }, block), block()
-- A table with a length and a finalizer, made for Lua 5.1.
local function counted(n)
    local object = newproxy and newproxy(true) or setmetatable({}, {})
    getmetatable(object).__len = function() return n end
    return object
  end
  return #counted(9)
-- The other names that such a branch goes on to use.
type(setfenv and loadstring), type(unpack), type(package.loaders), type(module), table.maxn { [5] = 1 }, math.pow(2, 3), math.log10(100),
  math.ldexp(1, 3), (math.frexp(8)), (math.mod or math.fmod)(7, 4), (string.gfind or string.gmatch)("ab", ".")()
local ok, found = pcall(require, "bit") local ops = ok and found or bit32 return ops.bxor(0xffffffff, 1) % 2^32
]])
