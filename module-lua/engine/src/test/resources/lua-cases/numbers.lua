local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

cases([[
tostring(1e15), tostring(1e14), tostring(123456789012345678), tostring(0.1), tostring(1/3), tostring(-1e-5), tostring(2^31), tostring(1/0)
tostring(-0), 1 / -0, 1 / (0 * -1), tostring(99999999999999.9), tostring(5e-324), tostring(0/0):match("nan")
5 % 3, -5 % 3, 5 % -3, 5.5 % 2, 1 % 0, 1 % math.huge, -1 % math.huge, 2^53 % 3, 0 % -1
2^31 * 2, 2147483647 + 1, -2147483648 - 1, 65536 * 65536, 2^53 + 1 == 2^53, 0^0, (-8)^(1/3), 2^1023 * 2, 10^15, 10^-2
local nan = 0/0 return nan == nan, nan ~= nan, nan < 1, nan >= 1, not (nan > 1), ({})[nan], rawequal(nan, nan)
local z = 0 local t = { [-z] = "zero", [2^53] = "big" } return t[0], t[2^53], z == -z
tonumber(" 1 "), tonumber("+.5"), tonumber("-0x.8p1"), tonumber("1e1"), tonumber("\t1\n"), tonumber("1."), 1 / tonumber("-0")
tonumber(""), tonumber("."), tonumber("1 2"), tonumber("1e"), tonumber("0x"), tonumber("inf"), tonumber("nan"), tonumber("1\0"), tonumber("- 1")
tonumber("1f"), tonumber("1d"), tonumber({}), tonumber(nil), tonumber("1e999"), tonumber("0x1p99999999999"), tonumber("1e-99999999999")
tonumber("0x" .. ("f"):rep(100)), tonumber("0x0." .. ("0"):rep(100) .. "1"), tonumber("0." .. ("3"):rep(500))
tonumber("ff", 16), tonumber(" -Zz ", 36), tonumber("2", 2), tonumber("1.0", 10), tonumber("", 10), tonumber(11, 2), tonumber("0x1", 16)
tonumber()
tonumber("1", 1)
tonumber("1", 37)
tonumber(nil, 10)
]])
