-- The parent of everything in the arena. The edit enables the lines marked "edit".
local engine, class, vector = require "engine", require "arena.class", require "arena.vector"
local Actor = class(nil, { lifetime = math.huge })

local function clamp(value, low, high) return math.max(low, math.min(high, value)) end

function Actor:init(world, position, velocity)
  self.world, self.position, self.velocity = world, position:copy(), velocity or vector(0, 0)
  self.age, self.pace = 0, 1
end

function Actor.think() end
function Actor:expire() self.dead = true end
function Actor:towards(other, speed) return (other.position - self.position):resized(speed) end
function Actor:is_near(other, range) return self.position:is_within(range, other.position) end

function Actor:move(dt)
  local position, velocity = self.position, self.velocity
  local x, y = position.x + velocity.x * dt, position.y + velocity.y * dt
  position.x, position.y = clamp(x, 0, 800), clamp(y, 0, 600)
  if position.x ~= x then velocity.x = -velocity.x end
  if position.y ~= y then velocity.y = -velocity.y end
  -- edit: velocity.y = velocity.y + 2 * dt
end

function Actor:update(dt)
  self.age = self.age + dt
  self:think(dt)
  self:move(dt * self.pace)
  if self.age > self.lifetime then self:expire() end
  -- edit: self.world.edited = true
end

function Actor:draw() engine.sprite(self.world.texture, self.position.x, self.position.y) end

return Actor
