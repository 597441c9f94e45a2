-- Prints the milliseconds of a whole frame of each scene, in LÖVE or in Rille.
local engine, scenes = require "engine", require "scenes"
local WARM_UP_SECONDS, MEASURED_SECONDS = 5, 3

local function play(scene, seconds)
  local times, start = {}, engine.clock()
  local last = start
  while last - start < seconds do
    scene()
    coroutine.yield()
    local now = engine.clock()
    times[#times + 1], last = (now - last) * 1000, now
  end
  table.sort(times)
  return times
end

local function measure(count, kind)
  local scene = scenes[kind](count)
  play(scene, WARM_UP_SECONDS)
  local times = play(scene, MEASURED_SECONDS)
  print(("%d %s\t%f"):format(count, kind, times[math.ceil(#times / 2)]))
  print(("%d %s, p99\t%f"):format(count, kind, times[math.ceil(#times * 0.99)]))
end

engine.run(coroutine.wrap(function()
  measure(20000, "sprites")
  measure(20000, "sprites of 8 textures")
  measure(1000, "strings")
  measure(5000, "shapes")
  engine.quit()
  coroutine.yield()
end))
