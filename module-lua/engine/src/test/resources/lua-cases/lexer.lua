local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

local function eval(text) return assert(load("return " .. text, "=text"))() end

cases([====[
"\a\b\f\n\r\t\v\\\"\'", '\65\0661\0', "\x41\xfF", "a\z   b"
eval '"a\\\nb"', eval '"a\\\r\nb"', eval '"a\\\n\rb"', eval '"a\\z \n\r\n b"'
eval '[[\nx]]', eval '[[\r\nx\r\ry\n\r]]', [==[]]]=]]==], [[]], [=[[[]=]
eval '--[==[ ]] ]==] 1', eval '--[= x\n2', eval '--[\n3', eval '--'
0x10, 0xA.8p1, 0x.1, 0X1P-2, 1e2, 1E+2, .5, 5., 3e-2, 0xep1, 1e400, 0x1p-1074, 007
eval '"\\256"'
eval '"ab\\xg"'
eval '"ab\\x1"'
eval '"ab\\x'
eval '"ab\\q"'
eval '"ab\\u{41}"'
eval '"ab\\'
eval '"ab\ncd"'
eval '"a\\tb\\0c\n"'
eval '[[ab'
eval '[=ab'
eval '--[[\n\n'
eval '1e'
eval '1e+'
eval '0x'
eval '1..2'
eval '12abz'
eval '3x'
eval '.0x1'
eval '0x1p'
eval '1 \0'
eval '1 \200'
eval '1 $'
eval '1 ~'
eval '1 "a\\nb"'
eval '1 "a\\0b"'
eval '1 [==[\nx\r\ny]==]'
eval '1 0x1F'
eval '\n\r\n\r\r\n\n error("line")'
eval '\f\v\t1'
#eval('"' .. ("x"):rep(70000) .. '"'), eval(("9"):rep(400))
]====], { eval = eval })
