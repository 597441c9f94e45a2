-- Grass that waves in a shader, some trees, and a fire of particles.

local meadow = { HAZE = hex_color("#d98f7a") }
local GROUND, TIPS, LEAVES = hex_color("#3f7d45"), hex_color("#b8d860"), hex_color("#2c6650")

enable_shadows()
set_light_direction(-1, -0.8, 0.5)
set_light_color(hex_color("#ffdcb0"))
set_light_ambient(0.45)
set_sky_gradient(hex_color("#2b2f77"), meadow.HAZE, meadow.HAZE)
create_point_light(0, 0.9, 0, COLOR_ORANGE, 6, 7)

-- The i-th of many points that fill a ring evenly.
local function spiral(i, count, inner, outer)
  local radius = math.sqrt(inner ^ 2 + (outer ^ 2 - inner ^ 2) * i / count)
  return radius * math.cos(2.4 * i), radius * math.sin(2.4 * i)
end

local function make_grass(count)
  local positions, normals, colors = {}, {}, {}
  for i = 1, count do
    local x, z = spiral(i, count, 1.5, 13)
    x, z = x + 0.2 * math.sin(i * i), z + 0.2 * math.cos(7 * i * i)
    local dx, dz = 0.05 * math.cos(i), 0.05 * math.sin(i)
    for corner, at in ipairs { { x - dx, 0, z - dz }, { x + dx, 0, z + dz }, { x, 0.25 + i % 7 / 25, z } } do
      table.insert(positions, at)
      table.insert(normals, { 0, 1, 0 })
      table.insert(colors, corner == 3 and TIPS or GROUND)
    end
  end
  return create_model_mesh { positions = positions, normals = normals, colors = colors }
end

local grass = make_grass(3000)
local wind = load_shader("grass.fs", "grass.vs")
set_model_shader(grass, wind)

local fire = create_particles3d {
  y = 0.2, rate = 90, prewarm = 1, lifetime = { 0.5, 1 }, radius = 0.25,
  direction = { 0, 1, 0 }, spread = 25, speed = { 0.8, 1.6 }, size = 0.6, size_over_life = { 1, 0.2 },
  color_over_life = { COLOR_GOLD, COLOR_ORANGE, COLOR_RED }, alpha_over_life = { 0.18, 0.25, 0 },
  blend = BLEND_ADDITIVE,
}
local smoke = create_particles3d {
  y = 1.2, rate = 10, prewarm = 4, lifetime = 4, direction = { 0, 1, 0 }, spread = 20, speed = 0.8,
  gravity = { 0.15, 0, 0 }, size = 0.6, size_over_life = { 1, 3 },
  color = COLOR_DARKGRAY, alpha_over_life = { 0, 0.3, 0 },
}

function meadow.draw()
  draw_cube(0, -0.5, 0, 90, 1, 90, GROUND)
  for i = 1, 10 do draw_sphere(0.7 * math.cos(i * 0.628), 0.05, 0.7 * math.sin(i * 0.628), 0.18, COLOR_GRAY) end
  for i = 1, 26 do
    local x, z = spiral(i, 26, 8, 16)
    draw_cube(x, 1, z, 0.35, 2, 0.35, COLOR_BROWN)
    draw_sphere(x, 2.6 + i % 3 / 4, z, 1.1 + i % 3 / 5, LEAVES)
  end
  set_shader_value(wind, "time", get_time())
  draw_model(grass)
  draw_particles3d(smoke)
  draw_particles3d(fire)
end

return meadow
