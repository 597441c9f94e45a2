-- Metal and roughness under a sky that goes from noon to dusk. Drag to look around, and press space for simple shading.
function get_config() return { width = 800, height = 450, title = "Materials", flags = FLAG_MSAA_4X_HINT } end

set_camera3d(CAMERA3D_DEFAULT, 2.5, 3.6, 8, 0.2, 0.9, 0, 0, 1, 0, 44)
enable_lighting()
enable_shadows()

local ROWS = {
  { color = rgba(240, 240, 245), metallic = 1 },
  { color = rgba(255, 205, 110), metallic = 1 },
  { color = rgba(200, 30, 40), metallic = 0 },
}
local NOON = { top = rgba(115, 155, 205), horizon = rgba(215, 228, 240), ground = rgba(95, 85, 75), sun = COLOR_WHITE }
local DUSK = { top = rgba(30, 35, 90), horizon = rgba(250, 150, 100), ground = rgba(30, 25, 35), sun = COLOR_ORANGE }

-- Each row goes from a mirror on the left to matte on the right.
local balls = {}
for row, kind in ipairs(ROWS) do
  for column = 0, 5 do
    local ball = create_model_sphere(0.55)
    set_model_transform(ball, 1.4 * column - 3.5, 0.55, 2.2 * row - 4.4, 0, 0, 0, 1, 1, 1)
    set_model_material(ball, { color = kind.color, metallic = kind.metallic, roughness = column / 5 })
    balls[#balls + 1] = ball
  end
end

local floor = create_model_plane(400, 400)
set_model_material(floor, { color = rgba(170, 155, 135), roughness = 0.8 })

local physical, time = true, 0

function update(frame)
  time = time + frame.dt
  if is_key_pressed(KEY_SPACE) then physical = not physical end
  if is_mouse_button_down(MOUSE_BUTTON_LEFT) then orbit_camera3d(CAMERA3D_DEFAULT, -get_mouse_delta() / 3) end
end

local function light_the_hour(lateness)
  local function now(part) return blend_colors(NOON[part], DUSK[part], lateness) end
  set_sky_gradient(now "top", now "horizon", now "ground")
  set_fog(now "horizon", 12, 120)
  set_light_color(now "sun")
  set_light_direction(0.8, 0.9 * lateness - 1.2, -0.8)
end

function draw()
  set_shading(physical and SHADING_PHYSICAL or SHADING_SIMPLE)
  light_the_hour(0.5 - 0.5 * math.cos(time / 4))
  draw_model(floor)
  for _, ball in ipairs(balls) do draw_model(ball) end
  draw_text(FONT_DEFAULT, physical and "Physical shading (space)" or "Simple shading (space)", 16, 414)
end
