local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

cases([[
load "goto a"
load "do ::a:: end goto a"
load "::a:: ::a::"
load "::a:: do ::a:: end"
load "goto a; local x; ::a:: print(x)"
load "goto a; local x; ::a:: ; ::b:: ;"
load "repeat goto a; local x; ::a:: until x"
load "do local y; goto a end local x; ::a:: x()"
load "::a:: local function f() goto a end"
load "break"
load "while x do local function f()\nbreak end\nend"
load "if x then break end"
local s = "" for i = 1, 5 do if i % 2 == 0 then goto continue end s = s .. i ::continue:: end return s
local n = 0 for i = 1, 9 do for j = 1, 9 do n = n + 1 if i * j == 12 then goto out end end end ::out:: return n
local fs, i = {}, 1 ::top:: local x = i fs[i] = function() x = x + 10 return x end i = i + 1
  if i < 4 then goto top end return fs[1](), fs[1](), fs[2](), fs[3]()
local s = "" goto c ::a:: s = s .. "a" goto d ::b:: s = s .. "b" goto a ::c:: s = s .. "c" goto b ::d:: return s
local s = "" ::a:: s = s .. "o" do if #s < 3 then goto a end s = s .. "x" ::a:: s = s .. "i" end return s
local n, seen = 0, "" ::again:: local v seen = seen .. tostring(v) v = n n = n + 1 if n < 3 then goto again end return seen
local n = 0 while true do n = n + 1 if n > 3 then break; n = 100 end end return n
]])
