-- The expected output is that of Lua 5.3, where this library comes from.
local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

cases([[
utf8.char(), utf8.char(65, 233, 0x20AC, 0x10FFFF), utf8.charpattern
utf8.char(0x110000)
utf8.char(1.5)
utf8.codepoint("a\195\169\226\130\172", 1, -1)
utf8.codepoint("abc", 4)
utf8.codepoint("abc", -5)
utf8.codepoint("\195")
utf8.len("a\195\169"), utf8.len(""), utf8.len("abc", 4), utf8.len("abc", -1), utf8.len("a\192\128")
utf8.len("\237\160\128"), utf8.len("\244\144\128\128")
utf8.len("abc", 5)
utf8.offset("a\195\169b", 3), utf8.offset("a\195\169b", -2), utf8.offset("a\195\169b", 0, 3), utf8.offset("a", 2), utf8.offset("a", 3)
utf8.offset("a", -2), utf8.offset("", 0)
utf8.offset("\195\169", 1, 2)
utf8.offset("a", 1, 3)
local found = {} for at, code in utf8.codes("a\195\169b") do found[#found + 1] = ("%d:%d"):format(at, code) end return table.concat(found, " ")
for _ in utf8.codes("a\255") do end
utf8.codes()
]])
