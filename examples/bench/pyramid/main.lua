-- Prints the milliseconds of a step with sleep off, in LÖVE or in Rille.
-- luacheck: globals love
local clock = love and love.timer.getTime or get_clock

local function new_world()
  if not love then
    reset_physics()
    set_physics_sleep(false)
    return step_physics, function(x, y, width, height, fixed)
      set_body_type(create_body_rectangle(x, y, width, height), fixed and BODY_STATIC or BODY_DYNAMIC)
    end
  end
  love.physics.setMeter(50)
  local world = love.physics.newWorld(0, 981, false)
  return function() world:update(1 / 60, 8, 3) end, function(x, y, width, height, fixed)
    local body = love.physics.newBody(world, x, y, fixed and "static" or "dynamic")
    love.physics.newFixture(body, love.physics.newRectangleShape(width, height)):setFriction(0.4)
  end
end

local function measure(name, pyramids, rows, steps)
  local step, add_box = new_world()
  add_box(0, 10, 100000, 20, true)
  for pyramid = 1, pyramids do
    for row = 1, rows do
      for column = 1, rows - row + 1 do
        add_box((pyramid - 1) * rows * 25 + column * 21 + row * 10.5, 10 - row * 20, 20, 20)
      end
    end
  end
  local times = {}
  for i = 1, steps do
    local start = clock()
    step()
    times[i] = (clock() - start) * 1000
  end
  table.sort(times)
  print(name .. "\t" .. times[steps / 2])
end

measure("a pyramid of 820 boxes", 1, 40, 400)
measure("990 boxes in 18 pyramids", 18, 10, 60)
measure("10,010 boxes in 182 pyramids", 182, 10, 60)
if love then love.event.quit() end
