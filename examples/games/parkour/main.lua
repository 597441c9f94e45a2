-- Collect the coins. The arrow keys walk, and Space jumps.
local course = require "course"

local SPEED, JUMP, GRAVITY = 5, 8, 22

local player = { x = -6, y = 0, z = 3, radius = 0.4, height = 1.6, vy = 0, facing = 180, coins = 0 }
local coins = {}
for i, place in ipairs { { -6, 2.9, -6 }, { 0, 3.6, -6 }, { 6, 2.9, -6 }, { 1.5, 1.9, 0 } } do
  coins[i] = { x = place[1], y = place[2], z = place[3], radius = 0.3 }
end
local clock = 0

function get_config() return { width = 800, height = 450, title = "Parkour", flags = FLAG_MSAA_4X_HINT } end

local astronaut = load_model "assets/models/astronaut.glb"
set_sky_gradient(hex_color "#4f93d8", hex_color "#cfe6f2", hex_color "#8fbfe0")
set_light_direction(-0.6, -1, -0.5)
set_light_ambient(0.5)
enable_shadows()

local function axis(less, more) return (is_key_down(more) and 1 or 0) - (is_key_down(less) and 1 or 0) end

local function walk(dt, carried)
  local x, z = axis(KEY_LEFT, KEY_RIGHT), axis(KEY_UP, KEY_DOWN)
  local stride = SPEED * dt / math.max(1, math.sqrt(x * x + z * z))
  player.vy = player.vy - GRAVITY * dt
  local move = move_capsule(player, course.models, x * stride + carried, player.vy * dt, z * stride)
  if move.grounded or move.ceiling then player.vy = 0 end
  if move.grounded and is_key_down(KEY_SPACE) then player.vy = JUMP end
  player.rides = move.ground == course.ferry
  player.walks = x ~= 0 or z ~= 0
  if player.walks then player.facing = math.deg(math.atan2(x, z)) end
end

function fixed_update(dt)
  clock = clock + dt
  local ferry_moved = course.move_ferry(clock)
  walk(dt, player.rides and ferry_moved or 0)
  if player.y < -20 then
    player.x, player.y, player.z, player.vy = -6, 3, 3, 0
  end
  for i = #coins, 1, -1 do
    if check_collision3d(player, coins[i]) then
      table.remove(coins, i)
      player.coins = player.coins + 1
    end
  end
end

function draw()
  set_camera3d(CAMERA3D_DEFAULT, player.x / 3, 7.5, 11, player.x / 3, 1, -3, 0, 1, 0, 45)
  for _, model in ipairs(course.models) do
    draw_model(model)
  end
  for _, coin in ipairs(coins) do
    draw_sphere(coin.x, coin.y + 0.1 * math.sin(3 * clock), coin.z, coin.radius, COLOR_GOLD)
  end
  set_model_transform(astronaut, player.x, player.y, player.z, 0, player.facing, 0, 0.8, 0.8, 0.8)
  draw_model(astronaut, COLOR_WHITE, player.walks and "walk" or "idle", clock * 60)
  draw_text(FONT_DEFAULT, ("Coins: %d of %d"):format(player.coins, player.coins + #coins), 16, 12)
end
