-- A robot from an Aseprite file. Walk with the arrow keys, zap the lamps with Space, and wear a hat with H.
-- To edit the robot while it walks, copy Rille's assets/sprites/robot.aseprite to the same path beside this file.
local anim, rect = require "rille.anim", require "rille.rect"

local FILE = "assets/sprites/robot.aseprite"
local SCALE, SPEED, FLOOR = 6, 220, 360
local TOP = FLOOR - 30 * SCALE

local robot = anim.from_sheet(FILE, "idle")
local hat = anim.from_sheet(load_sheet(FILE, "hat"), "idle") -- a layer that is hidden in the editor
local left, wears_hat = 300, false
local lamps = { { x = 110, lit = true }, { x = 560, lit = false }, { x = 700, lit = false } }

function get_config() return { width = 800, height = 450, title = "Aseprite" } end

local function bulb(lamp) return rect(lamp.x - 18, FLOOR - 60, 36, 36) end

-- The slice "spark" exists only in the frames of "zap" that show the spark.
local function light_lamps()
  local spark = robot:slice("spark")
  if not spark then return end
  local reach = rect(left + spark.x * SCALE, TOP + spark.y * SCALE, spark.width * SCALE, spark.height * SCALE)
  for _, lamp in ipairs(lamps) do lamp.lit = lamp.lit or reach:overlap(bulb(lamp)) ~= nil end
end

local function steer(dt)
  local way = (is_key_down(KEY_RIGHT) and 1 or 0) - (is_key_down(KEY_LEFT) and 1 or 0)
  robot:play(way == 0 and "idle" or "walk")
  if way ~= 0 then robot.flip_x = way < 0 end
  left = math.max(-40, math.min(left + way * SPEED * dt, 650))
  if is_key_pressed(KEY_SPACE) then robot:play("zap") end
end

function update(frame)
  if robot.tag ~= "zap" or robot.finished then steer(frame.dt) end
  if is_key_pressed(KEY_H) then wears_hat = not wears_hat end

  local before = robot:frame()
  robot:update(frame.dt)
  local now = robot:frame()
  if now ~= before and now.cel_data["near leg"] == "step" then play_sound(load_sound("assets/sounds/pop.wav"), 0.3) end
  light_lamps()

  hat:play(robot.tag)
  hat:seek(robot.time)
  hat.flip_x = robot.flip_x
end

local function draw_lamp(lamp)
  local box = bulb(lamp)
  for ring = 1, lamp.lit and 3 or 0 do draw_circle(lamp.x, box.y + 18, 20 + 22 * ring, rgba(255, 200, 87, 28)) end
  draw_rectangle(lamp.x - 6, box.y, 12, FLOOR - box.y, hex_color "#14162e")
  draw_rectangle(box.x, box.y, box.width, box.height, hex_color "#14162e")
  draw_rectangle(box.x + 6, box.y + 6, 24, 24, hex_color(lamp.lit and "#ffeebe" or "#6c689e"))
end

-- All frames of the file, with the one that shows now at full strength.
local function draw_frames()
  draw_text(FONT_DEFAULT, robot.tag, 44, 24, 28)
  for i, frame in ipairs(get_sheet_frames(robot.sheet)) do
    local x, y = 44 + (i - 1) % 10 * 72, 64 + math.floor((i - 1) / 10) * 78
    local alpha = i == robot:frame().number and 255 or 90
    draw_rectangle(x, y, 64, 70, rgba(164, 160, 200, alpha))
    draw_texture_part(get_sheet_texture(robot.sheet), frame.x, frame.y, frame.width, frame.height,
      x, y, 64, 64, 0, 0, 0, rgba(255, 255, 255, alpha))
  end
end

function draw()
  clear(hex_color "#544288")
  draw_rectangle(0, FLOOR - 18, 800, 108, hex_color "#6c689e")
  for _, lamp in ipairs(lamps) do draw_lamp(lamp) end
  robot:draw(left, TOP, SCALE)
  if wears_hat then hat:draw(left, TOP, SCALE) end
  draw_frames()
  draw_text(FONT_DEFAULT, "Arrows: walk     Space: zap     H: hat", 44, 405, 20)
end
