local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

local path = os.tmpname()

local function holding(text, mode)
  assert(io.open(path, "wb")):write(text):close()
  return assert(io.open(path, mode or "rb"))
end

local function content()
  local file = assert(io.open(path, "rb"))
  return file:read("*a"), file:close()
end

local function hidden(...)
  local results = table.pack(...)
  for i = 1, results.n do
    if type(results[i]) == "string" then results[i] = results[i]:gsub(path:gsub("%p", "%%%0"), "PATH") end
  end
  return table.unpack(results, 1, results.n)
end

cases([[
holding("a\nb\r\n\nc"):read("*l", "*L", "*line", "*l", "*l", "*a")
holding("abc"):read(0, 2, 5, 0)
local f = holding("") return f:read("*a"), f:read(0), f:read(1), f:read()
holding(" 1 -2.5e1\n0x1F .5 +3x"):read("*n", "*n", "*n", "*n", "*n", "*n")
local f = holding("1e+x --1") return f:read("*n"), f:read(1), f:read("*n"), f:read("*a")
local f = holding(("x"):rep(20000) .. "\n\0y") return #f:read(), f:read("*a")
holding("a"):read("l")
holding("a"):read("*x")
holding("a"):write("x")
holding("a", "w"):read()
holding("", "w"):write({})
holding("", "w"):write(1, " ", 2.5, " ", 1e100):close(), content()
local f = holding("abcdef", "r+") f:read(2) f:seek("cur") f:write("X") return f:seek(), f:seek("end", -1), f:read(1), f:close(), content()
local f = holding("ab", "a+") f:write("c") f:seek("set") return f:read("*a"), f:close()
local f = holding("ab", "a") return f:seek("end"), f:write("c"):seek(), f:close()
holding("a"):seek("set", -1)
holding("a"):seek("far")
local f = holding("", "w") f:setvbuf("full") f:write("x") local before = content() f:flush() return before, content()
local f = holding("", "w") f:setvbuf("line") f:write("x") local before = content() f:write("\n") return before, content()
local f = holding("", "w") f:setvbuf("no") f:write("x") return content()
local f = holding("") f:close() return io.type(f), tostring(f), io.type(io.stdin), io.type(1), pcall(f.read, f)
io.type()
io.stdout:close()
io.stdout.close()
io.close(nil)
io.open(path, "rw")
io.open(path, "rb+")
hidden(io.open(path .. "x"))
hidden(io.open(path .. "/x", "w"))
hidden(pcall(io.lines, path .. "x"))
hidden(pcall(io.input, path .. "x"))
hidden(loadfile(path .. "x"))
hidden(pcall(dofile, path .. "x"))
io.input({})
holding("a\nb") local f = io.lines(path) return f(), f(), f(), pcall(f)
holding("abcde") local s = "" for a, b in io.lines(path, 1, 2) do s = s .. a .. "," .. b .. ";" end return s
local f = holding("a") for _ in f:lines() do end return io.type(f)
for _ in holding("", "w"):lines() do end
holding("a") for _ in io.lines(path, "x") do end
holding("a\nb") io.input(path) local a, b = io.read(), io.lines()() io.input():close() local _, m = pcall(io.read) io.input(io.stdin) return a, b, m
io.output(path) io.write("a", 1) io.close() local _, m = pcall(io.write) io.output(io.stdout) return m, content()
local f = io.tmpfile() f:write("abc"):seek("set", 1) return f:read("*a"), f:close()
holding("#!x\nreturn debug.getinfo(1).currentline, ...") return dofile(path), loadfile(path)(4)
holding("\239\187\191# x\nreturn x") return loadfile(path, "t", { x = 1 })(), loadfile(path, "b")
holding("#\0x\n" .. string.dump(function() return 5 end)) return dofile(path)
holding("# only") return dofile(path)
holding("return coroutine.yield(1) + 1") local f = coroutine.wrap(dofile) return f(path), f(5)
local f = io.popen("echo hi") return f:read(2), f:close()
local f = holding("") f:read("*a") local g = io.open(path, "a") g:write("late") g:close() return f:read("*a")
holding("-0x1.8p1 1e 0x 7"):read("*n", "*n", "*n", "*n")
local f = holding("- 1 .x") return f:read("*n"), f:read("*n"), f:read("*n"), f:read("*a")
holding(("1"):rep(300) .. " 2"):read("*n", "*n")
holding("1 2\n3 4") local n = 0 for a, b in io.lines(path, "*n", "*n") do n = n + a * b end return n
holding("return\n5") return load(io.lines(path, "*L"))(), load(io.lines(path, 1))()
local f = holding("", "w+") f:seek("set", 3) f:write("x") f:seek("set") return f:read("*a"), f:close()
]], { path = path, holding = holding, content = content, hidden = hidden })

os.remove(path)
