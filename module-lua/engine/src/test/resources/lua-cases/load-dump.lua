local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

local function pieces(...)
  local list, at = { ... }, 0
  return function() at = at + 1 return list[at] end
end

cases([[
load("return ...")(1, 2), loadstring("return 3")(), load(pieces("ret", "urn ", 4, "", "5"))()
load(pieces({}))
load(function() error("reader") end)
load(pieces("x x"))
load()
load(5)
load("return 1", "name", "b")
load(string.dump(function() end), "name", "t")
load("return x", "name", "t", { x = 2 })(), pcall(load("return x", "=name", "t", nil))
load("x x", ""), load("x x", "@")
select(2, load("x x", "@" .. ("a"):rep(70) .. "z")), select(2, load("x x", "=" .. ("a"):rep(70))), select(2, load("x\nx"))
select(2, load("?" .. ("a"):rep(43))), select(2, load("?" .. ("a"):rep(44))), select(2, load("?" .. ("a"):rep(45)))
load("#!shebang\nreturn 1")
string.dump(print)
string.dump()
load(string.dump(function(a, ...) return a * 2, ... end))(2, 3)
load(string.dump(load("return type(...)")))(1)
local t = {} function t:m() return self end return load(string.dump(t.m))(7)
local a = 1 return load(string.dump(function() return a end))() == _G
local a, b = 1, 2 return load(string.dump(function() return a, b end))()
local a, b = 1, 2 return load(string.dump(function() return a, b end), "", "b", 9)()
local a, b = 1, 2 local f = load(string.dump(function() return b, a end))
  return debug.setupvalue(f, 1, 5), debug.setupvalue(f, 2, 6), debug.setupvalue(f, 3, 7), f()
load(string.dump(function()
  error("where") end))()
load(string.dump(load(string.dump(function() return function() return 3 end end))))()()
local d = string.dump(function() return 1 end)
  for i = 1, #d - 1 do assert(select(2, load(d:sub(1, i))):find("truncated")) end return load(d .. "more")()
load("\27Lux" .. ("x"):rep(30), "=name")
]], { pieces = pieces })
