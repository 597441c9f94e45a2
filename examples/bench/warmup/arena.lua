-- A hero among 2,500 enemies. New enemies, weapons and pickups arrive one by one, from a known frame until the edit.
local engine = require "engine"
local World, Hero = require "arena.world", require "arena.hero"
local enemies, weapons, things = require "arena.enemies", require "arena.weapons", require "arena.things"
local arena = { BRANCH_AT = 1 / 4, EDIT_AT = 3 / 4 }
local CROWD, GOLD = 2500, engine.color(255, 200, 60)

local function enemy(kind) return function(world) table.insert(world.kinds, kind) end end
local function weapon(kind) return function(world) table.insert(world.hero.weapons, kind(world.hero)) end end
local function drop(kind, chance)
  return function(world)
    world:on("killed", function(victim)
      if world.random() < chance then world:add(kind, victim.position) end
    end)
  end
end

local ARRIVALS = {
  weapon(weapons.Gun), enemy(enemies.Chaser), drop(things.Coin, 0.7), enemy(enemies.Splitter), weapon(weapons.Mortar),
  enemy(enemies.Archer), drop(things.Heart, 0.2), enemy(enemies.Turtle), weapon(weapons.Frost), enemy(enemies.Charger),
  weapon(weapons.Lightning), enemy(enemies.Healer),
}

function arena.new(first_arrival, last_arrival)
  local world = World()
  world.kinds, world.score = { enemies.Slime }, 0
  world.hero = world:add(Hero, world:somewhere())
  for _ = 1, CROWD do world:add(enemies.Slime, world:somewhere()) end
  for i, arrive in ipairs(ARRIVALS) do
    world:after(math.floor(first_arrival + (last_arrival - first_arrival) * (i - 1) / #ARRIVALS), arrive)
  end
  world:on("killed", function(victim) world.score = world.score + victim.worth end)
  return world
end

function arena.update(world)
  world:update(1 / 60)
  for _ = 1, math.min(10, CROWD - world.enemy_count) do
    local newest = world.random(2) == 1
    world:add(world.kinds[newest and #world.kinds or world.random(#world.kinds)], world:somewhere())
  end
end

function arena.draw(world)
  world:draw()
  engine.rectangle(10, 10, 200 * world.hero.health / world.hero.max_health, 8, GOLD)
  engine.text(("score %06d   enemies %d"):format(world.score, world.enemy_count), 10, 24)
end

return arena
