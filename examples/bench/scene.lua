-- Plays a scene of `warmup` for as many frames as the command line says. PlayedScene puts the files together.
local settings = require "settings"
local scene = require(settings.scene)
local frame, state = 0, nil

function init()
  state = scene.new(1, math.floor(settings.frames / 4))
end

function update()
  frame = frame + 1
  scene.update(state, frame)
end

function draw()
  scene.draw(state)
end
