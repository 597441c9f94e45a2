local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

-- The lines that a chunk runs. A bar stands for a line break.
local function lines(text)
  local chunk, seen = assert(load(text:gsub("|", "\n"), "=text", "t", setmetatable({}, { __index = _G }))), {}
  debug.sethook(function(_, line)
    if debug.getinfo(2, "S").source == "=text" then seen[#seen + 1] = line end
  end, "l")
  chunk()
  debug.sethook()
  return table.concat(seen, " ")
end

local function active(text)
  local seen = {}
  for line in pairs(debug.getinfo(load((text:gsub("|", "\n")))(), "L").activelines) do seen[#seen + 1] = line end
  table.sort(seen)
  return table.concat(seen, " ")
end

local function events(body)
  local seen = {}
  debug.sethook(function(event) seen[#seen + 1] = event .. " " .. tostring(debug.getinfo(2, "n").name) end, "cr")
  body()
  debug.sethook()
  return table.concat(seen, ", ")
end

cases([[
lines "if|type(1)|then|x = 1|else|x = 2|end|"
lines "if|not type(1)|then|x = 1|elseif x == nil|then|x = 2|end|"
lines "|if nil then|x = 1|else|x = 2|end"
lines "if true then|x = 1|end|x = 2"
lines "x = 0|repeat|x = x + 1|until x == 2"
lines "local x|x = 0|while x < 2 do|x = x + 1|end"
lines "while type(1) do|if type(1)|then break|end|end|x = 1"
lines "do|return|end"
lines "for i = 1, 2 do|x = i|end"
lines "for i = 1, 3 do x = i end"
lines "for _, v in pairs{ 1, 2 } do|x = v|end"
lines "local function f()|return 1|end|f()|f()"
lines "function f()|end|f()"
lines "local t = {|x = 2,|y = type(1) }|t = nil"
lines "local a =|1|local b,|c"
lines "local a = 1|local b = a +|a *|2"
active "return function(a)||local b = a|if b then|return 1|end|end"
active "return function(a)|local function f() return a end|end"
events(function() local function f() type(1) end local function g() return f() end g() end)
events(function() pcall(error) end)
events(function() coroutine.wrap(function() type(1) end)() end)
events(function() return type(1) end)
debug.gethook()
local seen = "" debug.sethook(function() debug.sethook(function(e) seen = seen .. e debug.sethook() end, "l") type(1) end, "c")
  type(1)
  return seen
debug.sethook(type, "lrc", 9) local f, mask, count = debug.gethook() debug.sethook() return f == type, mask, count
debug.sethook(type, "") return debug.gethook()
local seen = "" debug.sethook(function() debug.sethook(function(e) seen = seen .. e debug.sethook() end, "l") type(1) end, "c")
  type(1)
  return seen
local n = 0 debug.sethook(function() n = n + 1 end, "", 1) for _ = 1, 1000 do end debug.sethook() return n > 1000 and n < 1012
local n = 0 debug.sethook(function() n = n + 1 end, "", 100) for _ = 1, 1000 do end debug.sethook() return n
local c = coroutine.create(function() while true do end end) debug.sethook(c, function() error("enough", 0) end, "", 50)
  return debug.gethook(), coroutine.resume(c)
local seen = {} local c = coroutine.create(function() coroutine.yield()
  return 1 end) debug.sethook(c, function(e, l) seen[#seen + 1] = l or e end, "crl")
  coroutine.resume(c) coroutine.resume(c) return table.concat(seen, " ")
local got local function f(a, b) local c return a, function() return b end end
  debug.sethook(function() got = got or table.concat({ debug.getlocal(2, 2) }, "=") end, "c") f(1, 2) debug.sethook() return got
local seen = {} debug.sethook(function(_, l) seen[#seen + 1] = l end, "l") local x = 1
  x = 2
  debug.sethook() return table.concat(seen, " ")
local seen = {} local function f(n) if n > 0 then return f(n - 1) end end
  debug.sethook(function(e) seen[e] = (seen[e] or 0) + 1 end, "cr") f(1000) debug.sethook() return seen.call, seen["tail call"], seen["return"]
local function hot(x) return x + 1 end for i = 1, 2000 do hot(i) end
  local n = 0 debug.sethook(function() n = n + 1 end, "c") for i = 1, 10 do hot(i) end debug.sethook() return n
local n = 0 for i = 1, 3000 do if i == 2990 then debug.sethook(function() n = n + 1 end, "l") end
  local x = i end debug.sethook() return n
local seen = "" local function f(a, ...) local b = 2 return a end
  debug.sethook(function() if debug.getinfo(2, "f").func == f then collectgarbage() seen = debug.getlocal(2, 2) end end, "r")
  f(1, 2) debug.sethook() return seen
local ok, m = pcall(function() debug.sethook(function() debug.sethook() error("in hook", 0) end, "l")
  local x = 1 end) return ok, m, debug.gethook()
coroutine.resume(coroutine.create(function() debug.sethook(function() coroutine.yield() end, "l")
  local x = 1 end))
local text debug.sethook(function() text = debug.traceback("", 2):match("case:%d+") end, "l")
  debug.sethook() return text
local n = 0 debug.sethook(function() n = n + 1 end, "c") local t = setmetatable({}, { __index = function() end })
  local _ = t.x for _ in pairs{ 1, 2 } do end math.floor(1) debug.sethook() return n
]], { lines = lines, active = active, events = events }, 1)
