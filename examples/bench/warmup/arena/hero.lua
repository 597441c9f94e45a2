local engine, class, Actor = require "engine", require "arena.class", require "arena.actor"
local Hero = class(Actor, { max_health = 100, color = engine.color(255, 255, 255) })

function Hero:init(...)
  Actor.init(self, ...)
  self.health, self.weapons, self.goal = self.max_health, {}, self.position
end

function Hero:heal(amount) self.health = math.min(self.max_health, self.health + amount) end

function Hero:hurt(amount)
  self.health = self.health - amount
  if self.health <= 0 then self.health, self.position = self.max_health, self.world:somewhere() end
end

function Hero:think(dt)
  if self.position:is_within(10, self.goal) then self.goal = self.world:somewhere() end
  self.velocity = (self.goal - self.position):resized(160)
  for _, weapon in ipairs(self.weapons) do weapon:update(dt) end
end

function Hero:draw() engine.circle(self.position.x, self.position.y, 8, self.color) end

return Hero
