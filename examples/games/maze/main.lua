-- A maze by moonlight: a torch with shadows, glowing crystals and fog.
-- Walk with W, A, S and D, look with the mouse, and switch the torch with F. Find all the crystals.

local level = require "level"

local HAZE = rgba(30, 40, 70)
local GLOWS = { rgba(60, 200, 255), rgba(255, 80, 200), rgba(110, 255, 130) }

set_shading(SHADING_PHYSICAL)
set_sky_gradient(rgba(4, 6, 22), HAZE, HAZE)
set_fog(HAZE, 4, 26)
set_light_direction(0.5, -0.9, 0.35)
set_light_color(rgba(150, 175, 255))
set_light_intensity(0.7)
enable_shadows({ distance = 26, resolution = 1024 })

local torch = create_spot_light(0, 0, 0, 0, 0, -1, rgba(255, 205, 140), 28, 18)
set_local_light_cone(torch, 10, 32)
set_local_light_shadows(torch, true)

local crystals = {}
for i, place in ipairs(level.crystals) do
  local color = GLOWS[i % #GLOWS + 1]
  local model = create_model("assets/models/crystal.glb")
  set_model_material(model, { color = color, emission = color, emission_strength = 0.5 })
  crystals[i] = { x = place.x, z = place.z, model = model, light = create_point_light(place.x, 1.1, place.z, color, 5, 3.6) }
end

local player = { x = level.start.x, z = level.start.z }
set_camera3d(CAMERA3D_DEFAULT, player.x-1.2,1.5,player.z-0.5, player.x+0.8,1.2,player.z-6, 0,1,0, 65)

local function hold_torch()
  local x, y, z, tx, ty, tz = get_camera3d(CAMERA3D_DEFAULT)
  local width, height = get_screen_size()
  -- It is held below and beside the eyes. From the eyes, each shadow would hide behind its caster.
  local _, _, _, dx, dy, dz = get_screen_to_ray(width, height)
  set_local_light_position(torch, x + 0.35 * dx, y + 0.35 * dy, z + 0.35 * dz)
  set_local_light_direction(torch, tx - x, ty - y, tz - z)
end

local function collect()
  for i = #crystals, 1, -1 do
    local crystal = crystals[i]
    if (crystal.x - player.x) ^ 2 + (crystal.z - player.z) ^ 2 < 1 then
      destroy_light(crystal.light)
      destroy_model(crystal.model)
      table.remove(crystals, i)
      play_sound(load_sound("assets/sounds/pop.wav"))
    end
  end
end

function update()
  if is_key_pressed(KEY_F) then set_local_light_enabled(torch, not is_local_light_enabled(torch)) end
  hold_torch()
  collect()
end

function draw()
  draw_model(level.walls)
  draw_model(level.floor)
  for _, bar in ipairs(level.bars) do draw_model(bar) end
  for i, crystal in ipairs(crystals) do
    local bob = math.sin(2 * get_time() + i)
    set_model_transform(crystal.model, crystal.x, 0.5 + 0.1 * bob, crystal.z, 0, 40 * get_time(), 0, 0.7, 0.7, 0.7)
    set_local_light_intensity(crystal.light, 5 + bob)
    draw_model(crystal.model)
  end
  draw_text(FONT_DEFAULT, #crystals > 0 and "Crystals left: " .. #crystals or "You found them all!", 20, 16, 24)
end
