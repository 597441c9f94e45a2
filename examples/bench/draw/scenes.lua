-- Each function sets a scene up, and returns what draws one frame of it.
local engine = require "engine"
local scenes = {}

local function movers(count)
  local all = {}
  for i = 1, count do
    all[i] = {
      x = math.random() * 790, y = math.random() * 590, dx = math.random() * 4 - 2, dy = math.random() * 4 - 2,
      color = engine.color(math.random(255), math.random(255), 255),
    }
  end
  return all
end

local function move(mover)
  local x, y = mover.x + mover.dx, mover.y + mover.dy
  if x < 0 or x > 790 then mover.dx = -mover.dx end
  if y < 0 or y > 590 then mover.dy = -mover.dy end
  mover.x, mover.y = x, y
end

function scenes.sprites(count)
  local all, sprite, square = movers(count), engine.sprite, engine.new_square()
  return function()
    for _, mover in ipairs(all) do
      move(mover)
      sprite(square, mover.x, mover.y)
    end
  end
end

scenes["sprites of 8 textures"] = function(count)
  local all, sprite, squares = movers(count), engine.sprite, {}
  for i, mover in ipairs(all) do
    squares[i % 8] = squares[i % 8] or engine.new_square()
    mover.texture = squares[i % 8]
  end
  return function()
    for _, mover in ipairs(all) do
      move(mover)
      sprite(mover.texture, mover.x, mover.y)
    end
  end
end

function scenes.shapes(count)
  local all = movers(count)
  return function()
    for i, mover in ipairs(all) do
      move(mover)
      local x, y, kind = mover.x, mover.y, i % 4
      if kind == 0 then
        engine.rectangle(x, y, 10, 6, mover.color)
      elseif kind == 1 then
        engine.circle(x, y, 5, mover.color)
      elseif kind == 2 then
        engine.line(x, y, x + 10, y + 8, mover.color)
      else
        engine.triangle(x, y, x + 10, y, x + 5, y + 8, mover.color)
      end
    end
  end
end

function scenes.strings(count)
  local all, frame = movers(count), 0
  return function()
    frame = frame + 1
    for i, mover in ipairs(all) do
      move(mover)
      engine.text("score " .. frame * 7 + i, mover.x, mover.y)
    end
  end
end

return scenes
