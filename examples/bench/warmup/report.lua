-- Prints the median script time in milliseconds, and then figures for each phase. A slow frame takes over 8 times the
-- median. A late frame takes over a 60th of a second, which a high median cannot hide. Only the longest gap between two
-- frames includes the reload itself.
local settings = require "settings"
local SLOW, LATE = 8, 1 / 60

local function median_of(times)
  local sorted = {}
  for i, time in ipairs(times) do sorted[i] = time end
  table.sort(sorted)
  return sorted[math.ceil(#sorted / 2)]
end

return function(times, gaps, phases)
  local median = median_of(times)
  print(("median\t%.3f"):format(median * 1000))
  for _, phase in ipairs(phases) do
    local name, slow, late, worst, gap, each = phase[1], 0, 0, 0, 0, {}
    for frame = phase[2], phase[3] do
      if times[frame] > SLOW * median then slow = slow + 1 end
      if times[frame] > LATE then late = late + 1 end
      worst, gap = math.max(worst, times[frame]), math.max(gap, gaps[frame])
      each[#each + 1] = ("%.1f"):format(times[frame] * 1000)
    end
    print(("%s, slow frames\t%d"):format(name, slow))
    print(("%s, late frames\t%d"):format(name, late))
    print(("%s, worst\t%.1f"):format(name, worst * 1000))
    print(("%s, longest gap\t%.1f"):format(name, gap * 1000))
    if settings.each_frame then print(("%s, from frame %d\t%s"):format(name, phase[2], table.concat(each, " "))) end
  end
end
