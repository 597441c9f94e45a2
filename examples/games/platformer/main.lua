-- Arrows run, space jumps. Collect the coins.
local Body, Sound, timer = require "rille.body", require "rille.sound", require "rille.timer"
local lerp = require("rille.math").lerp
local hero = require "hero"

local GROUND = { { 700, 470, 2400, 100 }, { -300, 200, 400, 600 }, { 1700, 200, 400, 600 } }
local LEDGES = { { 420, 330, 180 }, { 680, 240, 160 }, { 940, 310, 200 }, { 1200, 220, 160 } }

local camera, pop = create_camera2d(), Sound.load("assets/sounds/pop.wav")
local star = load_texture("assets/sprites/star.png")
set_texture_filter(star, TEXTURE_FILTER_TRILINEAR)

local player, coins = hero.new(200, 390), {}
local score, best, view = 0, read_save("best") or 0, 200

function get_config() return { width = 800, height = 450, title = "Platformer", flags = FLAG_MSAA_4X_HINT } end

local function fixed(body)
  body:set_type(BODY_STATIC)
  return body
end

function init()
  for _, box in ipairs(GROUND) do fixed(Body.rectangle(table.unpack(box))) end
  for i, ledge in ipairs(LEDGES) do
    fixed(Body.rectangle(ledge[1], ledge[2], ledge[3], 16)):set_one_way(true)
    coins[i] = { x = ledge[1], y = ledge[2] - 40, size = 40 }
    local sensor = fixed(Body.circle(ledge[1], ledge[2] - 40, 18))
    sensor:set_sensor(true)
    sensor:set_value(coins[i])
  end
end

event_on("physics.contact_begin", function(contact)
  local body = contact.a == player.body.handle and contact.b or contact.a
  local coin = get_body_value(body)
  if not coin then return end
  destroy_body(body)
  timer.tween(0.4, coin, { y = coin.y - 60, size = 0 }, "in_back")
  score = score + 1
  pop:play(1, 1 + score / 8)
  if score > best then
    best = score
    write_save("best", best)
  end
end)

function update(frame)
  hero.update(player, frame.dt)
  view = lerp(view, player.body:position(), math.min(1, 5 * frame.dt))
end

function draw()
  draw_gradient(0, 0, 800, 450, hex_color "#5aa9e6", hex_color "#fbe3c5")
  for i = -1, 5 do draw_circle(i * 300 - view / 3, 520, 220 + i % 2 * 50, hex_color "#9cc5a1") end
  set_camera2d(camera, view, 0, 300, 0)
  begin_camera2d(camera)
  for _, box in ipairs(GROUND) do draw_rectangle(box[1], box[2], box[3], box[4], hex_color "#3d6b4f", ANCHOR_CENTER) end
  for _, ledge in ipairs(LEDGES) do
    draw_rounded_rectangle(ledge[1], ledge[2], ledge[3], 16, 6, hex_color "#7a5138", ANCHOR_CENTER)
  end
  for _, coin in ipairs(coins) do
    local turn = 12 * math.sin(get_time() * 4)
    draw_texture_part(star, 0, 0, 128, 128, coin.x, coin.y, coin.size, coin.size, coin.size / 2, coin.size / 2, turn)
  end
  player.sprite:draw()
  end_camera2d()
  draw_text(FONT_DEFAULT, ("Stars %d   Best %d"):format(score, best), 20, 16, 28)
end
