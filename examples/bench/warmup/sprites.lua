-- 20,000 sprites. From a known frame on, blasts push some of them away. The edit enables the lines marked "edit".
local engine, repeatable = require "engine", require "repeatable"
local sprites = { BRANCH_AT = 1 / 3, EDIT_AT = 2 / 3 }

function sprites.new(first_blast)
  local random, all = repeatable.random(5), {}
  for i = 1, 20000 do
    all[i] = { x = random() * 790, y = random() * 590, dx = random() * 4 - 2, dy = random() * 4 - 2, hits = 0 }
  end
  return { all = all, texture = engine.new_square(), first_blast = first_blast }
end

function sprites.update(field, frame)
  local since = frame - field.first_blast
  local reach = since >= 0 and since % 70 < 10 and 80 or 0
  for _, sprite in ipairs(field.all) do
    local x, y = sprite.x + sprite.dx, sprite.y + sprite.dy
    if x < 0 or x > 790 then sprite.dx = -sprite.dx end
    if y < 0 or y > 590 then sprite.dy = -sprite.dy end
    local away_x, away_y = x - 400, y - 300
    if away_x * away_x + away_y * away_y < reach * reach then
      local distance = math.sqrt(away_x * away_x + away_y * away_y) + 1
      sprite.dx, sprite.dy, sprite.hits = away_x / distance * 3, away_y / distance * 3, sprite.hits + 1
    end
    -- edit: sprite.dx = sprite.dx * 0.999
    sprite.x, sprite.y = x, y
  end
  -- edit: field.edited = true
end

function sprites.draw(field)
  for _, sprite in ipairs(field.all) do engine.sprite(field.texture, sprite.x, sprite.y) end
end

return sprites
