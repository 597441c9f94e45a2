-- The same particle effect in LÖVE or in Rille. `effect` returns what runs one frame of it, and what ends it.
-- A particle lives for 2 seconds on average, so a rate of half the count keeps that many alive.
-- luacheck: globals love

if not love then
  return {
    clock = get_clock,
    quit = quit,
    effect = function(count, forces)
      local particles = create_particles {
        texture = create_texture(4, 4, ("\255"):rep(64)), x = 400, y = 300, width = 200, height = 100,
        max = 2 * count, rate = count / 2, lifetime = { 1, 3 }, speed = { 20, 120 }, gravity = 30,
        size_over_life = { 1, 0.5 }, color_over_life = { rgba(255, 255, 0), rgba(255, 0, 0), rgba(0, 0, 255, 0) },
        drag = { 0, forces }, spin = { 0, 180 * forces },
        radial_acceleration = { 0, 20 * forces }, tangential_acceleration = { 0, 20 * forces },
      }
      return function() draw_particles(particles) return get_particles_count(particles) end,
        function() destroy_particles(particles) end
    end,
    run = function(frame)
      function get_config() return { target_fps = 0 } end
      draw = frame
    end,
  }
end

local graphics = love.graphics
graphics.setDefaultFilter("nearest")

return {
  clock = love.timer.getTime,
  quit = love.event.quit,
  effect = function(count, forces)
    local square = graphics.newImage(love.image.newImageData(4, 4, "rgba8", ("\255"):rep(64)))
    local system = graphics.newParticleSystem(square, 2 * count)
    system:setPosition(400, 300)
    system:setEmissionArea("uniform", 100, 50)
    system:setEmissionRate(count / 2)
    system:setParticleLifetime(1, 3)
    system:setSpread(2 * math.pi)
    system:setSpeed(20, 120)
    system:setLinearAcceleration(0, 30)
    system:setSizes(1, 0.5)
    system:setColors(1, 1, 0, 1, 1, 0, 0, 1, 0, 0, 1, 0)
    system:setLinearDamping(0, forces)
    system:setSpin(0, math.pi * forces)
    system:setRadialAcceleration(0, 20 * forces)
    system:setTangentialAcceleration(0, 20 * forces)
    return function()
      system:update(love.timer.getDelta())
      graphics.draw(system)
      return system:getCount()
    end, function() system:release() end
  end,
  run = function(frame)
    love.draw = frame
    -- LÖVE's own loop sleeps for a millisecond in each frame, which is no cost of drawing.
    love.timer.sleep = function() end
  end,
}
