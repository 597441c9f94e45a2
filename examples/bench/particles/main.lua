-- Prints the milliseconds of a whole frame of simulating and drawing particles, in LÖVE or in Rille.
local engine = require "engine"
local COUNT, WARM_UP_SECONDS, MEASURED_SECONDS = 50000, 5, 3

local function play(frame, seconds)
  local times, start = {}, engine.clock()
  local last, alive = start, 0
  while last - start < seconds do
    alive = frame()
    coroutine.yield()
    local now = engine.clock()
    times[#times + 1], last = (now - last) * 1000, now
  end
  table.sort(times)
  return times, alive
end

local function measure(name, forces)
  local frame, finish = engine.effect(COUNT, forces)
  play(frame, WARM_UP_SECONDS)
  local times, alive = play(frame, MEASURED_SECONDS)
  finish()
  assert(math.abs(alive / COUNT - 1) < 0.1, alive .. " particles were alive")
  print(("%d %s\t%f"):format(COUNT, name, times[math.ceil(#times / 2)]))
  print(("%d %s, p99\t%f"):format(COUNT, name, times[math.ceil(#times * 0.99)]))
end

engine.run(coroutine.wrap(function()
  measure("particles", 0)
  measure("particles with spin and all forces", 1)
  engine.quit()
  coroutine.yield()
end))
