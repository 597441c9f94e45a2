local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

-- A table whose every named metamethod tells how it was called.
local function telling(...)
  local metatable = {}
  for _, name in ipairs { ... } do
    metatable["__" .. name] = function(...)
      local types = {}
      for i = 1, select("#", ...) do types[i] = type((select(i, ...))) end
      return name .. ":" .. table.concat(types, ","), "more"
    end
  end
  return setmetatable({}, metatable)
end

cases([[
local t = telling("add", "sub", "mul", "div", "mod", "pow", "unm", "len") return t + 1, "2" - t, t * t, nil / t, t % "x", 2 ^ t, -t, #t
local t = telling("concat") return t .. 1, 1 .. t, "a" .. "b" .. t, t .. "a" .. "b"
local t = telling("index", "call") return t.x, t[1], t[nil], t(1, nil)
local t = telling("lt") return t < 1, 1 > t, t <= t, "a" >= t
local t = telling("le") return t <= 1, t < 1
local a = telling("eq") local b = setmetatable({}, getmetatable(a)) return a == b, a ~= b, a == telling("eq"), a == 1, rawequal(a, b)
local log = {} local t = setmetatable({ a = 1 }, { __newindex = log }) t.a, t.b = 2, 3 t.a = nil t.a = 4 return t.a, t.b, log.a, log.b
local t = setmetatable({}, { __newindex = function(t, k, v) rawset(t, 1, v) end }) t[nil] = 5 return t[1]
local t = {} setmetatable(t, { __index = t }) return t.x
local t = {} setmetatable(t, { __newindex = t }) t.x = 1
setmetatable({}, { __index = "text" }).len == string.len, setmetatable({}, { __index = 5 }).x
setmetatable({}, { __index = false }).x
setmetatable({}, { __add = telling("call") }) + 1
setmetatable({}, { __add = 1 }) + 1
local t = setmetatable({}, { __call = telling("call") }) t()
local m = {} local t = setmetatable({}, m) local before = t.x m.__index = { x = 1 } local after = t.x m.__index = nil return before, after, t.x
getmetatable(setmetatable({}, { __metatable = false })), getmetatable("").__index == string, getmetatable(1)
setmetatable(setmetatable({}, { __metatable = 1 }), {})
tostring(telling("tostring")), ("%s"):format(telling("tostring"))
tostring(setmetatable({}, { __tostring = function() return 1 end }))
tostring(setmetatable({}, { __tostring = function() return true end }))
tostring(setmetatable({}, { __tostring = function() end }))
tostring(setmetatable({}, { __tostring = 1 }))
pairs(telling("pairs"))
ipairs(telling("ipairs"))
local n = 0 for _ in ipairs(telling("index")) do n = n + 1 end return n
getmetatable(setmetatable({}, setmetatable({}, { __index = { __metatable = 1 } })))
debug.setmetatable(1, getmetatable(telling("index", "len", "call", "add")))
  local a, b, c, d = (1).x, #2, (3)(), 1 + {} debug.setmetatable(1, nil) return a, b, c, d
debug.setmetatable(nil, getmetatable(telling("index", "concat", "lt")))
  local a, b, c = (nil).x, nil .. "x", nil < nil debug.setmetatable(nil, nil) return a, b, c
local m = getmetatable("") m.__mod, m.__len = string.format, error local a, b, c = "%d" % 3, "7" % 4, #"ab" m.__mod, m.__len = nil return a, b, c
local m = getmetatable(io.stdin) m.__len = function() return 3 end local n = #io.stdin m.__len = nil return n
for k, v in telling("call") do return k, v end
]], { telling = telling })
