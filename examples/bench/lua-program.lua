-- lua-program.lua NAME [ROUNDS] runs programs/NAME.lua that many times, in Lua 5.4, LuaJIT or `rille lua`.
-- It prints the checksum, the milliseconds of loading and the first run, and the median of the later runs.
-- os.clock is real time in Rille. In the others it is the CPU time of their one thread: the same, on a quiet machine.
local name, rounds = ...
assert(name, "usage: lua-program.lua NAME [ROUNDS]")
package.path = arg[0]:match("^(.-)[^/\\]*$") .. "?.lua"

local start = os.clock()
local run = require("programs." .. name)
local checksum = run()
local first = os.clock() - start

local later = {}
for round = 2, tonumber(rounds or 1) do
  start = os.clock()
  assert(run() == checksum, "the checksum changed")
  later[round - 1] = os.clock() - start
end
table.sort(later)

print(("checksum\t%d"):format(checksum))
print(("first\t%.1f"):format(first * 1000))
if #later > 0 then print(("later\t%.1f"):format(later[math.ceil(#later / 2)] * 1000)) end
