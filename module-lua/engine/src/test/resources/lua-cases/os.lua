local cases = dofile((arg[0]:gsub("[^/]+$", "support/cases.lua")))

cases([[
os.date("!%Y-%m-%d %H:%M:%S", 0), os.date("!%c|%x|%X|%p|%D|%F|%T|%R|%r", 1e9), os.date(""), os.date("!a\0%%", 0)
os.date("!%a %A %b %B %h %C %e %g %G %I %j %u %U %V %w %W %y %z %n%t", 1104537600), os.date("!%Ey %Od %Ec", 86400)
local d = os.date("!*t", 951782400) return d.year, d.month, d.day, d.hour, d.min, d.sec, d.wday, d.yday, d.isdst
os.date("!%Y", -1e9), os.date("!%Y", 2^40), os.date("!%Y", 2^60)
os.date("%")
os.date("%9 x")
os.date("%Ea")
os.date("%c", {})
local t = 1234567890 return os.time(os.date("*t", t)) == t
os.time{ year = 2001, month = 13, day = 10 } - os.time{ year = 2002, month = 1, day = 9, hour = "12", sec = -1 }
os.time{ year = 2000 }
os.time(1)
os.difftime(5, 3), os.difftime(5), type(os.clock()), os.getenv("RILLE_NO_SUCH_VARIABLE")
os.setlocale(), os.setlocale("C"), os.setlocale("no such"), os.setlocale(nil, "time")
os.setlocale("C", "color")
local a, b = os.tmpname(), os.tmpname() return a ~= b, os.rename(a, b), os.remove(b), select(3, os.remove(b)), select(3, os.rename(a, b))
local a = os.tmpname() os.remove(a) return select(2, os.remove(a)):sub(#a + 1), (select(2, os.rename(a, a)):gsub(".*: ", "name: "))
os.execute()
os.execute("exit 3")
os.execute("exit 0")
]])
