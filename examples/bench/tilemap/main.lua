-- Prints the milliseconds of a whole frame of a scrolling map of three layers, in LÖVE or in Rille.
local engine = require "engine"
local WARM_UP_SECONDS, MEASURED_SECONDS = 5, 3
local FILLED = { 1, 0.5, 0.2 }

local function random_layers(size)
  local layers = {}
  for i, share in ipairs(FILLED) do
    layers[i] = {}
    for row = 1, size do
      local tiles = {}
      for column = 1, size do tiles[column] = math.random() < share and math.random(64) or 0 end
      layers[i][row] = tiles
    end
    coroutine.yield()
  end
  return layers
end

-- The view goes round the middle of the map, 4 pixels in each frame.
local function play(show, size, seconds)
  local times, start = {}, engine.clock()
  local last, radius = start, size * 8 - 440
  while last - start < seconds do
    local angle = 4 * #times / radius
    show(radius + radius * math.cos(angle), radius + radius * math.sin(angle))
    coroutine.yield()
    local now = engine.clock()
    times[#times + 1], last = (now - last) * 1000, now
  end
  table.sort(times)
  return times, (last - start) * 1000 / #times
end

-- The mean counts the frames that fill a batch anew, which the median would leave out.
local function measure(size)
  local show = engine.map(random_layers(size), size)
  play(show, size, WARM_UP_SECONDS)
  local times, mean = play(show, size, MEASURED_SECONDS)
  print(("%d by %d tiles\t%f"):format(size, size, mean))
  print(("%d by %d tiles, p99\t%f"):format(size, size, times[math.ceil(#times * 0.99)]))
end

engine.run(coroutine.wrap(function()
  measure(1000)
  measure(100)
  engine.quit()
  coroutine.yield()
end))
