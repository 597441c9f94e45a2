local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

local function compile(text)
  local chunk, message = load(text, "=text")
  return chunk and "compiles" or message
end

local function names(count, prefix)
  local list = {}
  for i = 1, count do list[i] = (prefix or "v") .. i end
  return table.concat(list, ",")
end

cases([[
compile "x", compile "x =", compile "x, y", compile "f() = 1", compile "(x) = 1", compile "x.1 = 2", compile "x:y"
compile "if x", compile "if x then", compile "if x then\n\nelse", compile "while x\ndo\n", compile "repeat\n"
compile "for", compile "for x", compile "for x = 1", compile "for x, y = 1", compile "for x in y", compile "for 1"
compile "function", compile "function f", compile "function f(", compile "function f(a,)", compile "function f(..., a)"
compile "function a:b.c() end", compile "local function a.b() end", compile "local 1", compile "local x <const>"
compile "return return", compile "return 1;;", compile "return; x()", compile ";;;", compile "end", compile "until x"
compile "x = {", compile "x = {\n1\n2}", compile "x = {[1]}", compile "x = {,}", compile "x = {a=}", compile "x = (\n1"
compile "x = 1 // 2", compile "x = 1 != 2", compile "x += 1", compile "f(1,)", compile "function f() return ... end"
compile "x = {a\n\n\nb}", compile "goto = 1", compile "::a", compile "x = 'a':len()"
compile("local " .. names(200)), compile("local " .. names(201)), compile("\nfunction f(" .. names(201) .. ") end")
compile("local " .. names(196) .. " for i = 1, 2 do end"), compile("local " .. names(197) .. " for i = 1, 2 do end")
compile("local " .. names(150) .. " function f() local " .. names(150, "w") .. "\nfunction g() x = {"
  .. names(150) .. "," .. names(150, "w") .. "} end end")
compile("x = " .. ("("):rep(150) .. 1 .. (")"):rep(150)), compile("x = " .. ("("):rep(250)), compile("x = " .. ("{"):rep(250))
compile(("do "):rep(250)), compile("x = " .. ("-"):rep(250, " ")), compile("x = " .. ("a"):rep(250, "..")), compile(names(250) .. " = 1")
-- Chains that lean left have no limit.
load("local a = 1 return a" .. (" + a"):rep(30000))()
load("local a return a" .. (" or a"):rep(30000) .. " or 7")()
load("local a = 1 if a" .. (" and a"):rep(30000) .. " then return 7 end")()
load("local a, b = 1 b = a" .. (" - a"):rep(100) .. " while a" .. (" * a"):rep(70) .. " < b do end return b")()
load("local a = false if not (a" .. (" or a"):rep(100) .. ") then return a" .. (" and a"):rep(32) .. " or 7 end")()
load("local a = true return a" .. (" == a"):rep(30000))()
load("local a = {} a.a = a return a" .. (".a"):rep(30000))()
load("local function f() return f end return f" .. ("()"):rep(30000))()
load("local a = {} function a:m() return self end return a" .. (":m()"):rep(30000))()
load("local a = 0 if a == 1 then" .. (" elseif a == 1 then"):rep(5000) .. " else return 7 end")()
#load("return {" .. ("1.5,'x',"):rep(20000) .. "}")()
]], { compile = compile, names = names }, 1)
