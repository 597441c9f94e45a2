-- Builds the maze from its plan.

local stone = require "stone"

-- # is a wall, = a row of bars, * a crystal and @ the start.
local PLAN = {
  "#############",
  "#*  #     #*#",
  "### # ### # #",
  "#   @ =*#   #",
  "# ##### ### #",
  "#   #*    # #",
  "### # #=### #",
  "#*    #     #",
  "# ##  = ### #",
  "#     #   #*#",
  "#############",
}
local CELL, HEIGHT = 2.5, 2.6

local level = { models = {}, crystals = {} }
local mesh = { positions = {}, uvs = {}, indices = {} }

-- Adds a square from its four corners, counterclockwise from the bottom left.
local function add_square(...)
  local first = #mesh.positions
  for i, corner in ipairs({ ... }) do
    table.insert(mesh.positions, corner)
    table.insert(mesh.uvs, { (i == 2 or i == 3) and 1 or 0, i <= 2 and 1 or 0 })
  end
  for _, corner in ipairs({ 1, 2, 3, 1, 3, 4 }) do table.insert(mesh.indices, first + corner) end
end

local function add_cell(mark, x, z)
  local left, right, back, front = x - CELL / 2, x + CELL / 2, z - CELL / 2, z + CELL / 2
  local y = mark == "#" and HEIGHT or 0
  local corners = { { left, y, front }, { right, y, front }, { right, y, back }, { left, y, back } }
  add_square(table.unpack(corners))
  if mark == "#" then
    for i, from in ipairs(corners) do
      local to = corners[i % 4 + 1]
      add_square({ from[1], 0, from[3] }, { to[1], 0, to[3] }, to, from)
    end
  elseif mark == "*" then
    table.insert(level.crystals, { x = x, z = z })
  elseif mark == "@" then
    level.start = { x = x, z = z }
  end
end

local function add_bars(x, z, across)
  for offset = -1, 1, 0.4 do
    local bar = create_model_cylinder(0.05, HEIGHT)
    set_model_position(bar, x + (across and offset or 0), HEIGHT / 2, z + (across and 0 or offset))
    set_model_material(bar, { color = COLOR_GRAY, metallic = 0.3, roughness = 0.4 })
    table.insert(level.models, bar)
  end
end

for row, line in ipairs(PLAN) do
  for column = 1, #line do
    local mark = line:sub(column, column)
    add_cell(mark, column * CELL, row * CELL)
    if mark == "=" then add_bars(column * CELL, row * CELL, line:sub(column - 1, column - 1) == "#") end
  end
end

local stonework = create_model_mesh(mesh)
set_model_material(stonework, stone)
table.insert(level.models, stonework)

return level
