-- A wood at night: a mesh for the river, sorting for the trees, and a mask for the light.
-- Walk with the arrow keys.

local WIDTH, HEIGHT = 800, 600
local NIGHT = rgba(8, 10, 40, 215)

set_smooth_shapes(true)

local walker = { x = 440, y = 400 }
local trees = {}
for i = 1, 46 do
  trees[i] = { x = i * 0.618 % 1 * WIDTH, y = 60 + 8.6 * i, size = 26 + i * 7 % 14 }
end

-- A disc that fades out towards its rim. In a mask, that makes a soft light.
local function make_glow()
  local positions, colors = { { 0, 0 } }, { COLOR_WHITE }
  for degrees = 0, 360, 10 do
    table.insert(positions, { math.cos(math.rad(degrees)), math.sin(math.rad(degrees)) })
    table.insert(colors, rgba(255, 255, 255, 0))
  end
  return create_mesh2d({ mode = MESH_FAN, positions = positions, colors = colors })
end

local function make_river()
  local positions, colors = {}, {}
  for x = 0, WIDTH, 10 do
    table.insert(positions, { x, 500 })
    table.insert(positions, { x, HEIGHT })
    table.insert(colors, hex_color("#6fd0e8"))
    table.insert(colors, hex_color("#1b4f9c"))
  end
  return create_mesh2d({ mode = MESH_STRIP, positions = positions, colors = colors })
end

local glow, river = make_glow(), make_river()

function get_config() return { width = WIDTH, height = HEIGHT, title = "Lantern" } end

local function axis(less, more) return (is_key_down(more) and 1 or 0) - (is_key_down(less) and 1 or 0) end

function update(frame)
  walker.x = walker.x + 160 * frame.dt * axis(KEY_LEFT, KEY_RIGHT)
  walker.y = math.min(470, walker.y + 160 * frame.dt * axis(KEY_UP, KEY_DOWN))
  for vertex = 1, get_mesh2d_vertex_count(river), 2 do
    local x = get_mesh2d_vertex(river, vertex)
    set_mesh2d_vertex(river, vertex, x, 500 + 14 * math.sin(x / 130) + 4 * math.sin(x / 30 - 2 * get_time()))
  end
end

local function draw_shadow(x, y, radius)
  set_draw_order(0)
  draw_ellipse(x, y, radius, radius / 3, rgba(0, 0, 0, 70))
end

local function draw_tree(x, y, size)
  draw_shadow(x, y, size)
  set_draw_order(1, y)
  draw_rectangle(x - 4, y - 16, 8, 16, hex_color("#6b4226"))
  for tier = 0, 2 do
    local half, base = size * (1 - 0.22 * tier), y - 14 - 0.6 * size * tier
    draw_triangle(x - half, base, x + half, base, x, base - 1.2 * size, rgba(24 + 12 * tier, 96 + 22 * tier, 64))
  end
end

local function draw_walker(x, y)
  draw_shadow(x, y, 14)
  set_draw_order(1, y)
  draw_rounded_rectangle(x - 9, y - 26, 18, 26, 7, hex_color("#d9483b"))
  draw_circle(x, y - 32, 8, hex_color("#ffd9b0"))
  draw_circle(x + 14, y - 14, 5, COLOR_GOLD)
end

function draw()
  clear(hex_color("#7aa850"))
  draw_mesh2d(river)

  begin_sorting()
  draw_walker(walker.x, walker.y)
  for _, tree in ipairs(trees) do
    draw_tree(tree.x, tree.y, tree.size)
  end
  end_sorting()

  begin_mask(true)
  for _ = 1, 2 do -- twice, for a brighter middle
    draw_mesh2d(glow, walker.x, walker.y - 14, 270 + 8 * noise(NOISE_SIMPLEX, 4 * get_time()))
  end
  use_mask()
  draw_rectangle(0, 0, WIDTH, HEIGHT, NIGHT)
  end_mask()
end
