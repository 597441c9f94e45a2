-- A grid of vertices. Each frame replaces only their positions.
local COLUMNS, ROWS, CELL, POLE = 21, 13, 0.2, 7

local positions, colors, indices = {}, {}, {}
for row = 0, ROWS - 1 do
  for column = 0, COLUMNS - 1 do
    local vertex = row * COLUMNS + column + 1
    positions[vertex] = { column * CELL, POLE - row * CELL, 0 }
    colors[vertex] = (row + column) % 10 < 5 and COLOR_RED or COLOR_WHITE
    if row < ROWS - 1 and column < COLUMNS - 1 then
      indices[#indices + 1] = { vertex, vertex + COLUMNS, vertex + 1 }
      indices[#indices + 1] = { vertex + 1, vertex + COLUMNS, vertex + COLUMNS + 1 }
    end
  end
end

local flag = { cloth = create_model_mesh { positions = positions, indices = indices, colors = colors } }

function flag.wave(time)
  for _, point in ipairs(positions) do
    point[3] = 0.16 * point[1] * math.sin(2.4 * point[1] + 0.8 * point[2] - 5 * time)
  end
  set_model_mesh(flag.cloth, { positions = positions })
end

function flag.draw(x, y, z)
  draw_cube(x, y + POLE / 2, z, 0.15, POLE + 0.4, 0.15, COLOR_LIGHTGRAY)
  set_model_transform(flag.cloth, x, y, z, 0, 0, 0, 1, 1, 1)
  draw_model(flag.cloth)
end

return flag
