-- Two players at a campfire, each with half of the screen, and a map between them.
-- One walks with W, A, S and D, and the other with the arrow keys.

local meadow = require "meadow"

local WIDTH, HEIGHT, MAP_SIZE = 400, 600, 150
local SPEED, TURN_SPEED = 3.5, 2.4

local function new_player(left, x, z, heading, color, keys)
  local player = { left = left, x = x, z = z, heading = heading, color = color, keys = keys }
  player.model = create_model("assets/models/astronaut.glb")
  player.canvas = create_canvas(WIDTH, HEIGHT)
  player.camera = create_camera3d(0, 3, 6, 0, 1, 0, 0, 1, 0, 60)
  set_model_tint(player.model, color)
  set_camera3d_screen_area(player.camera, left, 0, WIDTH, HEIGHT)
  return player
end

local players = {
  new_player(0, -2.2, 2.4, 2.1, hex_color("#ffd2a0"), { KEY_W, KEY_S, KEY_A, KEY_D }),
  new_player(WIDTH, 3, -0.6, -0.9, hex_color("#a8e0ff"), { KEY_UP, KEY_DOWN, KEY_LEFT, KEY_RIGHT }),
}
local map = create_canvas(MAP_SIZE, MAP_SIZE)
local above = create_camera3d(0, 20, 0, 0, 0, 0, 0, 0, -1, 22, CAMERA_ORTHOGRAPHIC)

local function axis(positive, negative)
  return (is_key_down(positive) and 1 or 0) - (is_key_down(negative) and 1 or 0)
end

function update(frame)
  for _, player in ipairs(players) do
    local ahead = axis(player.keys[1], player.keys[2])
    player.heading = player.heading + axis(player.keys[3], player.keys[4]) * TURN_SPEED * frame.dt
    local dx, dz = math.sin(player.heading), math.cos(player.heading)
    player.x, player.z = player.x + dx * ahead * SPEED * frame.dt, player.z + dz * ahead * SPEED * frame.dt
    set_model_transform(player.model, player.x, 0, player.z, 0, math.deg(player.heading), 0, 0.7, 0.7, 0.7)
    play_model_animation(player.model, ahead == 0 and "idle" or "walk", 1, true, 0.2)
    set_camera3d(player.camera, player.x - 4 * dx, 2.8, player.z - 4 * dz, player.x, 1.6, player.z, 0, 1, 0, 60)
  end
end

local function draw_world()
  meadow.draw()
  for _, player in ipairs(players) do draw_model(player.model) end
end

local function draw_name(name, player, camera)
  local x, y, depth = get_world_to_screen(player.x, 1.6, player.z, camera)
  if depth > 0 then draw_text(FONT_DEFAULT, name, x - 8, y - 20, 18, 0, player.color) end
end

function draw()
  set_fog(meadow.HAZE, 7, 24)
  for i, player in ipairs(players) do
    begin_canvas3d(player.canvas, player.camera)
    clear(meadow.HAZE)
    draw_world()
    draw_text(FONT_DEFAULT, i == 1 and "P1: W A S D" or "P2: arrow keys", 16, 14, 20, 0, player.color)
    end_canvas3d()
    draw_texture(player.canvas, player.left, 0)

    begin_scissor(player.left, 0, WIDTH, HEIGHT)
    draw_name("P" .. 3 - i, players[3 - i], player.camera)
    end_scissor()
  end

  disable_fog()
  begin_canvas3d(map, above)
  clear(meadow.HAZE)
  meadow.draw()
  for _, player in ipairs(players) do draw_sphere(player.x, 3, player.z, 0.7, player.color) end
  end_canvas3d()

  local left, top = WIDTH - MAP_SIZE / 2, HEIGHT - MAP_SIZE - 16
  draw_rectangle(WIDTH - 2, 0, 4, HEIGHT, COLOR_BLACK)
  draw_rectangle(left - 4, top - 4, MAP_SIZE + 8, MAP_SIZE + 8, COLOR_BLACK)
  draw_texture(map, left, top)
end
