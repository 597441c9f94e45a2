local engine, class = require "engine", require "arena.class"
local Actor, things = require "arena.actor", require "arena.things"

local Slime = class(Actor, { is_enemy = true, max_health = 10, speed = 25, worth = 1 })
function Slime:init(world, position)
  Actor.init(self, world, position, world:any_direction(self.speed))
  self.health, self.wait = self.max_health, world.random()
end
function Slime:think(dt)
  self.wait = self.wait - dt
  if self.wait > 0 then return end
  self.wait = 0.5 + self.world.random()
  self:decide(self.world.hero)
end
function Slime:decide() self.velocity = self.world:any_direction(self.speed) end
function Slime:hurt(amount)
  self.health = self.health - amount
  self.world:add(things.Number, self.position, amount)
  if self.health <= 0 and not self.dead then self:die() end
end
function Slime:die()
  self.dead = true
  for _ = 1, 4 do self.world:add(things.Spark, self.position, self.world:any_direction(120)) end
  self.world:emit("killed", self)
end

local Chaser = class(Slime, { speed = 60, worth = 2 })
function Chaser:decide(hero)
  self.velocity = self:towards(hero, self.speed)
  if self:is_near(hero, 15) then hero:hurt(2) end
end

local Splitter = class(Slime, { max_health = 16, worth = 3, color = engine.color(90, 220, 120) })
function Splitter:die()
  Slime.die(self)
  for _ = 1, 2 do self.world:add(Chaser, self.position) end
end
function Splitter:draw() engine.circle(self.position.x, self.position.y, 4 + math.sin(self.age * 6), self.color) end

local Archer = class(Slime, { worth = 4, color = engine.color(220, 90, 200) })
function Archer:decide(hero)
  self.velocity = self:towards(hero, self:is_near(hero, 120) and -self.speed or self.speed)
  if self:is_near(hero, 300) then self.world:add(things.Arrow, self.position, self:towards(hero, 250)) end
end
function Archer:draw()
  local x, y = self.position.x, self.position.y
  engine.triangle(x, y - 4, x + 4, y + 4, x - 4, y + 4, self.color)
end

local Turtle = class(Slime, { max_health = 25, worth = 5, state = "walking", armour = { lead = 0.3, fire = 0.6 } })
Turtle.next_state = { walking = "resting", resting = "walking", hiding = "resting" }
function Turtle:decide(hero)
  self.state = self.next_state[self.state]
  self.velocity = self:towards(hero, self.state == "walking" and self.speed or 0)
end
function Turtle:hurt(amount, element)
  Slime.hurt(self, self.state == "hiding" and amount * (self.armour[element] or 1) or amount)
  self.state = "hiding"
end

local Charger = class(Slime, { worth = 6 })
function Charger:init(...)
  Slime.init(self, ...)
  self.think = coroutine.wrap(self.behave)
end
function Charger:pause(seconds)
  local stop = self.age + seconds
  while self.age < stop do coroutine.yield() end
end
function Charger:behave()
  while true do
    self.velocity = self.velocity * 0
    self:pause(0.3 + self.world.random())
    self.velocity = self:towards(self.world.hero, 240)
    self:pause(0.5)
  end
end

local Healer = class(Slime, { worth = 8 })
function Healer:decide()
  Slime.decide(self)
  for _, friend in ipairs(self.world:enemies_near(self.position, 40)) do
    if friend.health < friend.max_health then
      friend.health = friend.max_health
      self.world:add(things.Bolt, self.position, friend.position)
    end
  end
end

return {
  Slime = Slime, Chaser = Chaser, Splitter = Splitter, Archer = Archer,
  Turtle = Turtle, Charger = Charger, Healer = Healer,
}
