local cases = dofile((arg[0]:gsub("[^/]+/[^/]+$", "support/cases.lua")))

cases([[
pack(""), pack("bB", -128, 255), pack("<hH", -2, 65535), pack(">hH", -2, 258), pack("=i I", -1, 2^32 - 1), pack("<i3 >I3", -2, 66051)
pack("<l>L", -2^63, 2^53), pack("jJT", -1, -1, 2^62), pack("<i16", -2), pack(">I9", -1), pack("i1", "12")
pack("<f>f", 1.5, -0.1), pack("<d>n", math.pi, -1 / 0), pack("f", 1e300), pack("d", -0.0)
pack("z", "abc"), pack("s1", "abc"), pack(">s2", ""), pack("s", "a\0b"), pack("c5", "ab"), pack("c0", ""), pack("z", 12), ("x b x"):pack(1)
pack("!b i4 b h", 1, 2, 3, 4), pack("!2 b d", 1, 0), pack("!b Xi8 b", 1, 2), pack("b Xi8 b", 1, 2), pack("!4 b c3 b s4", 1, "abc", 2, "z")
packsize(""), packsize("bhilfdnjT"), packsize("!bhilfdnjT"), packsize("!16 b i16"), packsize("c100 x Xh"), packsize("i3\0i4")
unpack("<bBhH", "\255\255\254\255\254\255")
unpack(">i3 I3 f d", pack(">i3 I3 f d", -70000, 2^24 - 1, 0.1, 0.1))
unpack("i8 I8 i16 >I16", pack("i8 I8 i16 >I16", -2^53, -1, -5, 2^40))
unpack("<i8 i8", "\1\0\0\0\0\0\32\0\255\255\255\255\255\255\255\127")
unpack("z s1 c2 x z", "ab\0\2cdef-\0rest")
unpack("B", "abc", 2), unpack("B", "abc", -1), unpack("B", "abc", 0), unpack("B", "abc", -9), unpack("", "abc", 4)
unpack("!4 i4", "....\7\0\0\0", 2)
(pack())
(pack("b", 128))
(pack("i3", -2^23 - 1))
(pack("B", -1))
(pack("I4", 2^32))
(pack("i", 1.5))
(pack("j", 2^63))
(pack("j", 0 / 0))
(pack("bd", 1, "x"))
(pack("z", {}))
(pack("z", "a\0"))
(pack("c1", "ab"))
(pack("s1", ("x"):rep(256)))
(pack("c", ""))
(pack("i0", 1))
(pack("i17", 1))
(pack("!17"))
(pack("y"))
(pack("!4 i3", 1))
(pack("X"))
(pack("Xz"))
(pack("Xc1"))
(pack("XX"))
(packsize("s"))
(packsize("z"))
(packsize("c2000000000c2000000000"))
(packsize("c99999999999"))
(unpack("i4", "abc"))
(unpack("s1", "\5abc"))
(unpack("s8", ("\255"):rep(9)))
(unpack("z", "abc"))
(unpack("b", "abc", 5))
(unpack("b", "abc", 1.5))
(unpack("i9", "\0\0\0\0\0\0\0\0\1"))
(unpack("b"))
]], { pack = string.pack, unpack = string.unpack, packsize = string.packsize })

-- Seeded formats and data, many of them wrong. Only a sum of what they return is printed.
local seed, sum = 1, 0
local function pick(count)
  seed = seed * 16807 % 2147483647
  return seed % count + 1
end
local function note(ok, ...)
  for _, value in ipairs { ... } do
    local text = type(value) == "number" and (value ~= value and "nan" or ("%.17g"):format(value)) or value
    if not ok then text = text:match("%((.*)%)$") or text end
    for i = 1, #text do sum = (sum * 31 + text:byte(i)) % 1000003 end
  end
end
local options = {}
for option in ("b B h H i i3 I5 i8 I9 i16 l J T f d n s1 s2 s z c2 c0 x X Xi4 < > = ! !2 !3 7"):gmatch("%S+") do options[#options + 1] = option end
local values = { 0, 1, -1, 127, 200, -40000, 2^31, -2^40, "12", "" }
for round = 1, 2000 do
  local format, given, bytes = {}, {}, {}
  for i = 1, pick(4) do format[i] = options[pick(#options)] end
  for i = 1, 4 do given[i] = values[pick(#values)] end
  for i = 1, pick(40) do bytes[i] = pick(2) == 1 and 0 or pick(256) - 1 end
  for i, value in ipairs(given) do given[i] = type(value) == "number" and math.floor(value) or value end
  format = table.concat(format)
  note(pcall(string.pack, format, table.unpack(given)))
  note(pcall(string.packsize, format))
  note(pcall(string.unpack, format, string.char(table.unpack(bytes)), pick(5)))
  if round % 200 == 0 then print(sum) end
end
