-- Effects, shots and pickups.
local engine, class, Actor = require "engine", require "arena.class", require "arena.actor"

local Spark = class(Actor, { lifetime = 0.4, color = engine.color(255, 160, 40) })
function Spark:think() self.velocity = self.velocity * 0.92 end
function Spark:draw() engine.rectangle(self.position.x, self.position.y, 2, 2, self.color) end

local Number = class(Actor, { lifetime = 0.3 })
function Number:init(world, position, amount)
  Actor.init(self, world, position)
  self.text, self.velocity.y = "-" .. math.ceil(amount), -40
end
function Number:draw() engine.text(self.text, self.position.x, self.position.y) end

local Bolt = class(Actor, { lifetime = 0.15, color = engine.color(170, 200, 255) })
function Bolt:init(world, from, to)
  Actor.init(self, world, from)
  self.to = to:copy()
end
function Bolt:draw() engine.line(self.position.x, self.position.y, self.to.x, self.to.y, self.color) end

local Bullet = class(Actor, { lifetime = 1, color = engine.color(255, 255, 120) })
function Bullet:think()
  local enemy = self.world:enemies_near(self.position, 5)[1]
  if not enemy then return end
  enemy:hurt(self.world.random(6, 14), "lead")
  self:expire()
end
function Bullet:draw() engine.circle(self.position.x, self.position.y, 2, self.color) end

local Shell = class(Actor, { lifetime = 0.5, color = Spark.color, draw = Bullet.draw })
function Shell:expire()
  Actor.expire(self)
  for _, enemy in ipairs(self.world:enemies_near(self.position, 35)) do
    enemy.velocity = self:towards(enemy, 60)
    enemy:hurt(20 - (enemy.position - self.position):length() / 3, "fire")
  end
end

local Arrow = class(Actor, { lifetime = 1.2, color = engine.color(255, 90, 90) })
function Arrow:think()
  if not self:is_near(self.world.hero, 8) then return end
  self.world.hero:hurt(3)
  self:expire()
end
function Arrow:draw()
  local tail = self.position - self.velocity * 0.03
  engine.line(tail.x, tail.y, self.position.x, self.position.y, self.color)
end

local Pickup = class(Actor, { lifetime = 3, draw = Spark.draw })
function Pickup:think()
  local hero = self.world.hero
  if self:is_near(hero, 10) then
    self:collect(hero)
    self:expire()
  elseif self:is_near(hero, 90) then
    self.velocity = self:towards(hero, 220)
  end
end

local Coin = class(Pickup, { color = Bullet.color })
function Coin:collect() self.world.score = self.world.score + 5 end

local Heart = class(Pickup, { color = Arrow.color })
function Heart.collect(_, hero) hero:heal(10) end

return {
  Spark = Spark, Number = Number, Bolt = Bolt,
  Bullet = Bullet, Shell = Shell, Arrow = Arrow, Coin = Coin, Heart = Heart,
}
