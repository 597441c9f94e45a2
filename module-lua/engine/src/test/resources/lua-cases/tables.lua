local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

local function sized(length, items)
  return setmetatable(items or {}, { __len = function() return length end })
end

cases([[
#{}, #{ nil }, #{ 1, nil }, #{ 1, nil, 3 }, #{ nil, nil, 3 }, #{ n = 1 }, #{ [1] = 1, [2] = 2 }, #table.pack(1, nil, 3)
({ [1] = "a", "b" })[1], ({ "b", [1] = "a" })[1], ({ x = 1, x = 2 }).x
local t = { 1, 2 } table.insert(t, 3) table.insert(t, 1, 0) table.insert(t, 5, 4) return table.unpack(t)
table.insert({}, 2, 1)
table.insert({}, 0, 1)
table.insert({})
table.insert({}, 1, 2, 3)
table.insert(nil, 1)
local t = { 1, 2, 3, 4 } return table.remove(t), table.remove(t, 1), table.remove(t, 3), #t, t[1]
table.remove({}), table.remove({}, 0), table.remove({ [0] = "z" }), select("#", table.remove({}))
table.remove({ 1 }, 3)
table.remove({ 1 }, 0)
local t = sized(5) table.insert(t, "x") return t[6], table.remove(t), table.concat(sized(1, { "a", "b" })), table.unpack(sized(2))
table.insert(sized("x"), 1)
local t = sized(-3) table.insert(t, "x") table.sort(t) return t[-2]
table.concat({}), table.concat({ 1, "b", 2.5 }, ", "), table.concat({ 1, 2, 3 }, "-", 2), table.concat({ 1 }, "x", 3, 2)
table.concat({ [2^31 - 1] = "a", [2^31 - 2] = "b" }, "-", 2^31 - 2, 2^31 - 1)
table.concat({ 1, {} })
table.concat({ 1 }, "", 1, 2)
table.concat({}, {})
table.concat()
table.unpack({ 1, 2 }, -1, 3)
table.unpack({ [2^31 - 1] = 1 }, 2^31 - 1, 2^31 - 1), unpack({ 1 }, 2, 1)
table.unpack({}, 1, 1e7)
table.unpack({}, -2^31, 2^31 - 1)
table.pack().n, table.pack(nil, nil).n, table.maxn({}), table.maxn({ [1.5] = 1, [-4] = 1, ["9"] = 1 })
local t = { "b", "a\0", "C", "a" } table.sort(t) return table.unpack(t)
local t = {} for i = 1, 30 do t[i] = i end table.sort(t, function(a, b) return a % 3 < b % 3 end) return table.concat(t, " ")
table.sort({ 1, 2, 3, 4, 5 }, function(a, b) assert(a and b) return true end)
table.sort({ 1, 2, 3, 4 }, function(a, b) assert(a and b) return true end)
table.sort({ 1, "a" })
table.sort({ 1, 2 }, 3)
table.sort({}, 3)
local t, n = {}, 0 for i = 1, 50 do t[i], t["k" .. i] = i, i end for k, v in pairs(t) do n = n + v t[k] = nil end return n, next(t)
local t = {} for i = 40, 1, -1 do t[i] = i end for i = 40, 21, -1 do t[i] = nil end return #t
]], { sized = sized })
