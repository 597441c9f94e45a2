local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

cases([[
_VERSION, _G._G == _G, type(nil), type(print), type(io.stdin), type(coroutine.running())
type()
tostring()
tostring(print):match("^function: 0x%x+$") ~= nil, tostring({}):match("^table: 0x%x+$") ~= nil, tostring(nil), tostring(true)
next({}), next({ 5 }), next({ 5 }, 1)
next({}, "absent")
next()
pairs()
pairs(nil)
ipairs()
ipairs("x")
pairs({}) == next, ipairs({}) == ipairs({}), select(3, ipairs({}))
ipairs({})({}, 0)
rawlen({ 1, 2 }), rawlen("abc"), rawequal("a", "a"), rawget({ 4 }, 1), rawset({}, 1, 2, 3)
rawlen(io.stdin)
rawequal(1)
rawget({})
rawget(1, 1)
rawset({}, 1)
setmetatable({})
setmetatable(1, {})
getmetatable()
collectgarbage("never")
collectgarbage("stop"), collectgarbage("isrunning"), collectgarbage("restart"), collectgarbage("isrunning")
collectgarbage("setpause", 150), collectgarbage("setpause", 200), collectgarbage("generational"), collectgarbage("incremental")
local k, b = collectgarbage("count") return k * 1024 == math.floor(k) * 1024 + b
local old = tostring _G.tostring = function() return {} end local ok, m = pcall(print, 1) _G.tostring = old return ok, m
local names = {}
  for _, library in ipairs{ "bit32", "coroutine", "debug", "io", "math", "os", "package", "string", "table" } do
    for name in pairs(_G[library]) do names[#names + 1] = library .. "." .. name end
  end
  table.sort(names) return table.concat(names, " ")
]])
