local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

local function class(pattern)
  local count = 0
  for code = 0, 255 do count = count + (string.char(code):find(pattern) and 1 or 0) end
  return count
end

local function all(text, pattern)
  local found = {}
  for a, b in text:gmatch(pattern) do found[#found + 1] = a .. (b and "=" .. b or "") end
  return table.concat(found, "|")
end

cases([[
class "%a", class "%c", class "%d", class "%g", class "%l", class "%p", class "%s", class "%u", class "%w", class "%x", class "%z"
class "%A", class ".", class "[^%W_]", class "[a-]", class "[]-a]", class "[^]%]", 0
class "[\200-\210]", class "[%a-z]", class "[a%-z]", class "[z-a]", class "[^^]", class "[%]%[]", class "%y", class "[\0-\2]"
("abc"):find(""), ("abc"):find("", 4), ("abc"):find("", 5), ("abc"):find("c", -1), ("a.c"):find(".", 1, true), ("abc"):find("(b)()")
("a\0b"):find("\0b"), ("a\0.b"):find("\0."), ("a]"):find("]"), ("a)"):find(")"), ("abc"):find("^b", 2), ("a$b^"):match("a$b^")
("aaab"):match("a-b"), ("aaab"):match("a*"), ("b"):match("a+"), ("ab"):match("a?a?b"), ("aXb"):match("^(.-)%u(.*)$")
("f(a(b))c)"):match("%b()"), ("'a'b'"):match("%b''"), ("(("):match("%b()"), ("x=x"):match("(.)=%1"), ("abc"):match("((a)(b))")
all("one two", "%f[%w]%w"), all("ab", "%f[%z]()"), all("abc", ""), all("a=1,b=2", "(%w)=(%w)"), all("^a^a", "^a"), all("a,,b", "[^,]*")
("abc"):gsub("", "-")
("abc"):gsub("%w*", "x")
("abc"):gsub("%w", "%0%1%%", 2)
("abc"):gsub("()b", "%1"), ("aaa"):gsub("^a", 1), ("abc"):gsub(".", "x", 0), ("abc"):gsub(".", "x", -1)
("abc"):gsub(".", { a = 1, b = false }), ("abc"):gsub("()", { "x" }), ("abc"):gsub("(a)(b)", function(a, b) return b .. a end)
("abc"):gsub(".", setmetatable({}, { __index = function(_, k) return k:upper() end }))
("a"):gsub(".", "%2")
("a"):gsub(".", "%")
("a"):gsub(".", "%x")
("a"):gsub(".", { a = {} })
("a"):gsub(".")
("a"):find("(")
("a"):match("a)")
("a"):find("%")
("a"):find("[a")
("a"):find("[]")
("a"):find("[a%")
("a"):find("%f")
("a"):find("%ba")
("a"):find("%0")
("a"):find("(%1)")
("a"):find(("()"):rep(33))
("a"):rep(300):match(("a?"):rep(300))
#("a"):rep(100000):match("^.-$"), ("a"):rep(100000):find("^a*b")
local f = ("a"):gmatch(".") return f(), f(), f()
]], { class = class, all = all })
