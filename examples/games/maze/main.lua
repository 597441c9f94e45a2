-- A maze by moonlight: a torch with shadows, glowing crystals and fog.
-- Walk with W, A, S and D, look with the mouse, and switch the torch with F. Find all the crystals.

local cameras = require "rille.cameras"
local level = require "level"

local SPEED = 3.5
local HAZE = rgba(40, 52, 88)
local GLOWS = { rgba(60, 200, 255), rgba(255, 80, 200), rgba(110, 255, 130) }

set_shading(SHADING_PHYSICAL)
set_sky_gradient(rgba(4, 6, 22), HAZE, HAZE)
set_fog(HAZE, 4, 26)
set_light_direction(0.5, -0.9, 0.35)
set_light_color(rgba(150, 175, 255))
set_light_intensity(1)
enable_shadows({ distance = 26, resolution = 1024 })

local torch = create_spot_light(0, 0, 0, 0, 0, -1, rgba(255, 205, 140), 70, 20)
set_local_light_cone(torch, 10, 32)
set_local_light_shadows(torch, true)

local crystals = {}
for i, place in ipairs(level.crystals) do
  local color = GLOWS[i % #GLOWS + 1]
  local model = create_model("assets/models/crystal.glb")
  set_model_material(model, { color = color, emission = color, emission_strength = 0.5 })
  local light = create_point_light(place.x, 1.1, place.z, color, 3, 3.6)
  crystals[i] = { x = place.x, z = place.z, model = model, light = light }
end

local player = { x = level.start.x, y = 0, z = level.start.z + 0.5, radius = 0.45, height = 1.7 }
local view = cameras.first_person({ yaw = -80, pitch = -4, height = 1.5 })
set_camera3d_fov(CAMERA3D_DEFAULT, 60)
set_cursor_mode(CURSOR_CAPTURED)

local function walk(dt)
  local dx, dz = view:walk_direction()
  move_capsule(player, level.models, SPEED * dx * dt, 0, SPEED * dz * dt)
  view:update(dt, player.x, player.y, player.z)
end

-- The torch is held low and to the right. From the eyes, each shadow would hide behind its caster.
local function hold_torch()
  local right_x, right_z = view:walk_direction(1, 0)
  set_local_light_position(torch, player.x + 0.35 * right_x, player.y + 1.1, player.z + 0.35 * right_z)
  set_local_light_direction(torch, view:direction())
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

function update(frame)
  if is_key_pressed(KEY_F) then set_local_light_enabled(torch, not is_local_light_enabled(torch)) end
  walk(frame.dt)
  hold_torch()
  collect()
end

function draw()
  for _, model in ipairs(level.models) do draw_model(model) end
  for i, crystal in ipairs(crystals) do
    local bob = math.sin(2 * get_time() + i)
    set_model_transform(crystal.model, crystal.x, 0.5 + 0.1 * bob, crystal.z, 0, 40 * get_time(), 0, 0.7, 0.7, 0.7)
    set_local_light_intensity(crystal.light, 3 + bob)
    draw_model(crystal.model)
  end
  draw_text(FONT_DEFAULT, #crystals > 0 and "Crystals left: " .. #crystals or "You found them all!", 20, 16, 24)
end
