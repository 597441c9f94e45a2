-- The level: stairs, a ramp, a slope that is too steep, and a platform that moves.
local STONE, WOOD, CLAY = hex_color "#d9d2c3", hex_color "#e0a458", hex_color "#c8604f"

local course = { models = {} }

local function add(model, color, x, y, z, tilt)
  set_model_transform(model, x, y, z, tilt or 0, 0, 0, 1, 1, 1)
  set_model_tint(model, color)
  course.models[#course.models + 1] = model
  return model
end

add(create_model_cube(22, 2, 20), hex_color "#79b562", 0, -1, -3)
for step = 1, 8 do
  add(create_model_cube(3, step * 0.25, 0.5), STONE, -6, step * 0.125, 0.25 - step * 0.5)
end
add(create_model_cube(4, 2, 4), STONE, -6, 1, -6)
add(create_model_cube(4, 2, 4), STONE, 6, 1, -6)
add(create_model_cube(3, 0.2, 5.4), WOOD, 6, 0.91, -1.54, 21.8)
add(create_model_cube(5, 0.3, 6), CLAY, 0, 2.2, -11, 55)
add(create_model_cylinder(0.9, 1), WOOD, 1.5, 0.5, 0)

course.ferry = add(create_model_cube(2, 0.3, 2), hex_color "#4f93d8", 0, 1.85, -6)
local ferry_x = 0

-- Returns how far the ferry moved.
function course.move_ferry(time)
  local before = ferry_x
  ferry_x = 3 * math.sin(time)
  set_model_position(course.ferry, ferry_x, 1.85, -6)
  return ferry_x - before
end

return course
