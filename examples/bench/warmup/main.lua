-- Records the script time of each frame of a scene, in LÖVE or in Rille. The script `play` starts it.
local engine, settings = require "engine", require "settings"
local loop, report, scene = require "loop", require "report", require(settings.scene)
local clock = engine.clock

local FRAMES = math.floor(settings.seconds * 60)
local BRANCH, EDIT = math.floor(FRAMES * scene.BRANCH_AT), math.floor(FRAMES * scene.EDIT_AT)
local frame, times, gaps, last_start, state

loop {
  init = function()
    frame, times, gaps = 0, {}, {}
    -- The lists have their full size now, so that recording allocates nothing.
    for i = 1, FRAMES do times[i], gaps[i] = 0.5, 0.5 end
    state = scene.new(BRANCH, EDIT)
  end,

  update = function()
    frame = frame + 1
    local start = clock()
    scene.update(state, frame)
    times[frame] = clock() - start
    gaps[frame], last_start = start - (last_start or start), start
  end,

  draw = function()
    local start = clock()
    scene.draw(state)
    times[frame] = times[frame] + clock() - start
    if frame == EDIT then
      print("edit")
      io.stdout:flush()
    elseif frame == FRAMES then
      if state.edited then
        report(times, gaps, { { "start", 1, BRANCH - 1 }, { "branch", BRANCH, EDIT }, { "edit", EDIT + 1, FRAMES } })
      else
        io.stderr:write("the edit did not take effect\n")
      end
      os.exit(state.edited and 0 or 1)
    end
  end,
}
