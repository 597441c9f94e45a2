-- An island from noise, with a flag that waves. The arrow keys roll the ball. Edit `elevation` while the game runs.
local flag = require "flag"

local SIZE, PAINT_SIZE, SPEED = 120, 128, 12
local SAND, GRASS, ROCK = hex_color "#e3cf9a", hex_color "#5f9e4a", hex_color "#8a8178"

local ball = { x = 6, z = 24, radius = 0.7 }

function get_config() return { width = 800, height = 450, title = "Terrain", flags = FLAG_MSAA_4X_HINT } end

local function elevation(x, z)
  local inland = 1 - (x * x + z * z) / 40 ^ 2
  local peak = 13 * math.exp(-((x + 8) ^ 2 + (z + 10) ^ 2) / 170)
  return 3 * inland + (4.5 + peak / 3) * fbm(NOISE_SIMPLEX, 5, x / 34, z / 34) + peak
end

local function ramp(value, from, to) return math.max(0, math.min((value - from) / (to - from), 1)) end

-- Sand lies at the shore, and rock shows where the ground is steep.
local function paint(land)
  local pixels = {}
  for row = 0, PAINT_SIZE - 1 do
    for column = 0, PAINT_SIZE - 1 do
      local x, z = ((column + 0.5) / PAINT_SIZE - 0.5) * SIZE, ((row + 0.5) / PAINT_SIZE - 0.5) * SIZE
      local _, up = get_terrain_normal(land, x, z)
      local soil = blend_colors(SAND, GRASS, ramp(get_terrain_height(land, x, z), 0.5, 1.3))
      pixels[#pixels + 1] = blend_colors(soil, ROCK, ramp(up, 0.82, 0.68))
    end
  end
  local texture = create_texture(PAINT_SIZE, PAINT_SIZE)
  set_texture_pixels(texture, pixels)
  set_texture_filter(texture, TEXTURE_FILTER_TRILINEAR)
  return texture
end

local island = create_terrain { heights = elevation, width = SIZE, columns = 129 }
set_model_texture(island, paint(island))

local sea = create_model_plane(2000, 2000)
set_model_material(sea, { color = rgba(40, 130, 170, 215), alpha_mode = ALPHA_BLEND })
set_model_casts_shadow(sea, false)

local HAZE = hex_color "#cfe6f2"
set_sky_gradient(hex_color "#4f93d8", HAZE, hex_color "#2b7fa8")
set_fog(HAZE, 60, 260)
set_light_direction(-1, -0.8, -0.4)
set_light_ambient(0.45)
enable_shadows()

local function axis(less, more) return (is_key_down(more) and 1 or 0) - (is_key_down(less) and 1 or 0) end

function update(frame)
  local x = ball.x + axis(KEY_LEFT, KEY_RIGHT) * SPEED * frame.dt
  local z = ball.z + axis(KEY_UP, KEY_DOWN) * SPEED * frame.dt
  if get_terrain_height(island, x, z) then
    ball.x, ball.z = x, z
  end
  ball.y = math.max(get_terrain_height(island, ball.x, ball.z) + ball.radius, 0)
  local eye_y = math.max(ball.y, get_terrain_height(island, ball.x, ball.z + 20) or 0) + 9
  set_camera3d(CAMERA3D_DEFAULT, ball.x, eye_y, ball.z + 20, ball.x, ball.y + 4, ball.z, 0, 1, 0, 50)
  flag.wave(get_time())
end

function draw()
  draw_model(island)
  draw_model(sea)
  flag.draw(12, get_terrain_height(island, 12, 20), 20)
  draw_sphere(ball.x, ball.y, ball.z, ball.radius, COLOR_ORANGE)
end
