local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

cases([[
("hello"):sub(2), ("hello"):sub(-3, -2), ("hello"):sub(0), ("hello"):sub(4, 2), ("hello"):sub(-99, 99), ("hello"):sub(2.9, 3.9)
("hello"):sub(-2^31, 2^31), ("hello"):sub(2^40), ("hello"):sub(1, -2^53), string.sub(12345, "2", "3"), ("hello"):sub(1, math.huge)
("hello"):sub()
("abc"):byte(), ("abc"):byte(-1), ("\255"):byte(), ("abc"):byte(0, 10)
("abc"):byte(0)
("abc"):byte(-10)
string.char(), string.char(0, 255, "65")
string.char(256)
string.char(1, -1)
("a\0\233B"):upper(), ("A\0\201b"):lower(), ("a\0b"):reverse(), ("a\0b"):len(), string.len(1.5)
("ab"):rep(3), ("ab"):rep(0), ("ab"):rep(-1), ("ab"):rep(3, ","), (""):rep(3, "-"), ("a"):rep(1, "-"), ("a"):rep(0, "-")
"a" < "b", "a" < "a\0", "a\0b" < "a\0c", "Z" < "a", "\200" > "z", "" <= "", "10" < "9"
"10" + 1, "0x10" * 1, " 2 " ^ 2, -"3", 1 .. "", 1.5 .. 2, 2^63 .. ""
local s = ("x"):rep(200) local a = s .. "a" local b, c = a .. "b", a .. "c" return b:sub(-2), c:sub(-2), #a, ({ [b] = 1 })[s .. "ab"]
("x").y, ("x")[1]
local s = "x" s.y = 1
]])
