-- A night of particles. Move the mouse for a trail, click for a firework, and hold space for slow motion.
local effects, timer = require "effects", require "rille.timer"

local trail, firework = create_particles(effects.trail), create_particles(effects.firework)
local sky = { create_particles(effects.stars), firework, create_particles(effects.smoke) }
local front = {
  create_particles(effects.fire), create_particles(effects.embers), create_particles(effects.portal), trail,
}

function get_config() return { width = 800, height = 450, title = "Particles", flags = FLAG_MSAA_4X_HINT } end

local function explode(x, y)
  local hue = math.random(360)
  set_particles_options(firework, { color = { hsv(hue, 0.7, 1), hsv(hue + 40, 0.5, 1) } })
  emit_particles(firework, 400, x, y)
end

timer.every(1.5, function() explode(math.random(300, 520), math.random(90, 170)) end)

function update(frame)
  set_time_scale(is_key_down(KEY_SPACE) and 0.15 or 1)
  set_particles_position(trail, frame.mouse.x, frame.mouse.y)
  if is_mouse_button_pressed(MOUSE_BUTTON_LEFT) then explode(frame.mouse.x, frame.mouse.y) end
end

function draw()
  draw_gradient(0, 0, 800, 400, hex_color "#070818", hex_color "#201838")
  for _, effect in ipairs(sky) do draw_particles(effect) end
  draw_rectangle(0, 395, 800, 55, hex_color "#0c0a14")
  draw_line(160, 396, 236, 380, 12, hex_color "#4a2a18")
  draw_line(164, 380, 240, 396, 12, hex_color "#5c3620")
  for _, effect in ipairs(front) do draw_particles(effect) end
  local help = "Click for a firework. Hold space for slow motion. Edit effects.lua."
  draw_text(FONT_DEFAULT, help, 16, 418, 16, 1, COLOR_GRAY)
end
