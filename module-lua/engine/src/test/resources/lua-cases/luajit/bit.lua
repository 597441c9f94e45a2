local cases = dofile((arg[0]:gsub("[^/]+/[^/]+$", "support/cases.lua")))

cases([[
rawequal(bit, require "bit"), rawequal(bit, package.loaded.bit)
tobit(0), tobit(2^31), tobit(2^32 - 1), tobit(2^32 + 5), tobit(-2^32 - 1), tobit(2^40 + 1234), tobit(2^51 - 1), tobit(-0.0)
tobit(0.5), tobit(1.5), tobit(2.5), tobit(-1.5), tobit(-0.4), tobit(1e9 + 0.75)
tobit(2^53), tobit(2^52 + 3), tobit(-2^51 - 7), tobit(1e300), tobit(1 / 0), tobit(-1 / 0), tobit(0 / 0)
band(-1), band(12, 10), band(15, 14, 12, 28, 60, 252), bor(1, 2, 4, 2^31), bxor(5, 5, 5), bxor(0xa5a5f0f0, 0xaa55ff00)
bnot(0), bnot(-1), bnot(0xffffffff), bnot(0x12345678), bswap(0x12345678), bswap(0x80), bswap(-1)
band("0x11", "3"), bor(" 8 ", "1e1"), tobit("4294967295"), lshift("1", "1.5"), bnot("0"), tohex("255", "3")
lshift(1, 0), lshift(1, 31), lshift(1, 32), lshift(1, 40), lshift(1, -1), lshift(1, 1.5), lshift(1, 2.5), lshift(0x87654321, 12)
rshift(-1, 0), rshift(-1, 1), rshift(-256, 8), rshift(256, 40), rshift(-1, -1), arshift(-256, 8), arshift(2^31, 31), arshift(256, 36)
rol(0x12345678, 12), rol(1, -1), rol(2^31, 33), ror(0x12345678, 12), ror(1, 1), ror(1, 2^32 + 1)
tohex(1), tohex(-1), tohex(-1, -8), tohex(0x21, 4), tohex(0x87654321, 4), tohex(255, 0), tohex(255, -1), tohex(-1, 12), tohex(2.5, 2.5)
(band())
(bor(1, nil))
(bxor(1, 2, "x"))
(bnot({}))
(tobit(true))
(bswap())
(lshift())
(rol(1))
(tohex())
(tohex(1, nil))
local crc = -1
  for i = 1, 3000 do
    crc = bxor(crc, band(i, 255))
    for _ = 1, 8 do crc = bxor(rshift(crc, 1), band(0xEDB88320, -band(crc, 1))) end
  end
  return bnot(crc), tohex(bnot(crc))
local x, sum = 88172645, 0
  for i = 1, 3000 do
    x = bxor(x, lshift(x, 13), arshift(x, 17))
    sum = tobit(sum + bor(rol(x, i), 1) + ror(bswap(x), i) + bnot(x * 1.25))
  end
  return x, sum
]], (function()
  local functions = {}
  for name, value in pairs(bit) do functions[name] = value end
  return functions
end)())
