-- Change anything here, such as this title, and save: the running game follows.
local TITLE = "Rille"
local TURN_SPEED = 0.4

local jar = require "jar"

local INK, FAINT, GOLD = rgba(240, 238, 255), rgba(170, 168, 210), rgba(255, 206, 100)
local MINT = rgba(90, 255, 215)

---@param path string
---@return integer texture
local function smooth_texture(path)
  local texture = load_texture(path)
  set_texture_filter(texture, TEXTURE_FILTER_TRILINEAR)
  return texture
end

for _, file in ipairs { "textures/sky", "sprites/planet", "sprites/logo" } do
  smooth_texture("assets/" .. file .. ".png")
end

set_shading(SHADING_PHYSICAL)

local astronaut = load_model("assets/models/astronaut.glb")
local rock = load_model("assets/models/rock.glb")
local crystal = load_model("assets/models/crystal.glb")
local ground = create_model_plane(8, 8)
local probe = create_model_sphere(0.26)
local sky = load_sprite3d("assets/textures/sky.png")
local planet = load_sprite3d("assets/sprites/planet.png")
local logo = load_sprite2d("assets/sprites/logo.png")
local chime = load_sound("assets/sounds/click.wav")
local theme = load_music("assets/sounds/theme.wav")
set_music_loop(theme, true)
set_music_volume(theme, 0.3)

set_model_position(ground, 0, 0, -0.6)
set_model_material(ground, { texture = smooth_texture("assets/textures/ground.png"), alpha_mode = ALPHA_BLEND })
set_model_material(probe, { color = GOLD, metallic = 1, roughness = 0.25 })
set_model_material(astronaut, { roughness = 0.45 })
set_model_material(astronaut, { roughness = 0.12 }, "visor")
set_model_material(astronaut, { metallic = 1, roughness = 0.35 }, "gold")
set_model_material(astronaut, { emission = MINT }, "glow")
for _, part in ipairs { "teal", "mint" } do
  set_model_material(crystal, { roughness = 0.2, emission = MINT, emission_strength = 0.25 }, part)
end

local props = {
  { model = rock, x = -2.4, z = 0.4, turn = 20, size = 1.2 },
  { model = rock, x = 1.5, z = -2.6, turn = 140, size = 0.9 },
  { model = crystal, x = 2.1, z = 0.1, turn = 0, size = 1.2 },
  { model = crystal, x = -1.7, z = -2.0, turn = 70, size = 0.8 },
}
for _, prop in ipairs(props) do
  if prop.model == crystal then create_point_light(prop.x - 0.2, 0.8, prop.z + 0.5, MINT, 1.6, 3) end
end

local pick = { hit = false }
local hop = { height = 0, speed = 0 }
local stars = jar.create(740, 300, 190, 210)
local name = ""

function get_config()
  return { width = 960, height = 540, title = "Rille showcase", flags = FLAG_MSAA_4X_HINT }
end

set_camera3d(CAMERA3D_DEFAULT, 0.5, 2.6, 7.6, 0.5, 1.0, 0, 0, 1, 0, 42, CAMERA_PERSPECTIVE)
set_light_direction(0.62, -0.6, -0.62)
set_light_color(rgba(255, 232, 205))
set_light_intensity(3.2)
enable_shadows { distance = 16, resolution = 1024 }
set_sky_gradient(rgba(165, 168, 215), rgba(240, 215, 215), rgba(135, 125, 165))
set_sky_visible(false) -- it lights the scene, and the stars are a picture

function fixed_update(dt)
  hop.speed = hop.speed - 6 * dt
  hop.height = math.max(0, hop.height + hop.speed * dt)
end

function update(frame)
  name = name .. get_typed_text()
  if is_key_pressed(KEY_BACKSPACE) then name = name:gsub("[^\128-\191][\128-\191]*$", "") end
  if is_key_pressed(KEY_TAB) then (is_music_playing(theme) and pause_music or play_music)(theme, 0.5) end
  set_model_position(astronaut, 0, hop.height, 0)
  set_model_rotation(astronaut, 0, 30 * math.sin(get_time() * TURN_SPEED), 0)
  local angle = get_time() * TURN_SPEED - 1.6
  set_model_position(probe, 1.5 * math.sin(angle), 1.8 + 0.1 * math.sin(5 * angle), 1.5 * math.cos(angle))
  pick = pick_model(astronaut, frame.mouse.x, frame.mouse.y)
  if frame.mouse.left == BUTTON_PRESSED then
    play_sound(chime, 1, pick.hit and 1.5 or 1, frame.mouse.x / frame.screen_w - 0.5)
    jar.drop(stars)
    if pick.hit and hop.height == 0 then hop.speed = 3 end
  end
  play_model_animation(astronaut, pick.hit and "wave" or "idle", 1, true, 0.25)
end

local function draw_moon()
  set_sprite3d_transform(sky, 0.5, -6, -30, 36)
  draw_sprite3d(sky)
  set_sprite3d_transform(planet, 5.2, 2.6 + 0.1 * math.sin(get_time()), -9, 4)
  draw_sprite3d(planet)
  draw_model(ground)
  draw_model(probe)
  draw_model(astronaut, pick.hit and GOLD or COLOR_WHITE)
  for _, prop in ipairs(props) do
    set_model_transform(prop.model, prop.x, 0, prop.z, 0, prop.turn, 0, prop.size, prop.size, prop.size)
    draw_model(prop.model)
  end
end

function draw()
  clear(rgba(20, 22, 46))
  draw_moon()
  jar.draw(stars)
  set_sprite2d_transform(logo, 28, 26, 0.5)
  draw_sprite2d(logo)
  draw_text(FONT_DEFAULT, TITLE, 104, 22, 48, 1, INK)
  draw_text(FONT_DEFAULT, "Edit examples/games/showcase/main.lua and save", 106, 70, 19, 0, FAINT)
  draw_text_box(FONT_DEFAULT, name, 435, 130 - 90 * hop.height, 0, ALIGN_CENTER, 28, 0, GOLD)
  local hint = "Point at the astronaut. Click for a star. Type a name. Tab plays music."
  if pick.hit then
    hint = ("Hit at %.2f, %.2f, %.2f. Click to jump."):format(pick.point.x, pick.point.y, pick.point.z)
  end
  draw_text(FONT_DEFAULT, hint, 28, 496, 21, 0, pick.hit and GOLD or INK)
end
