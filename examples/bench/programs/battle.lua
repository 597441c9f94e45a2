-- Turn-based battles: classes with inheritance, calls to the parent class, and many kinds of object at each call.
local repeatable = require "repeatable"
local random

local function class(parent)
  local new = { super = parent }
  new.__index = new
  return setmetatable(new, {
    __index = parent,
    __call = function(self, ...)
      local object = setmetatable({}, self)
      object:init(...)
      return object
    end,
  })
end

local Effect = class()
function Effect:init(turns, power) self.turns, self.power = turns, power end
function Effect:tick() self.turns = self.turns - 1 end
function Effect.filter(_, damage) return damage end

local Poison = class(Effect)
function Poison:tick(unit)
  Effect.tick(self)
  unit:hurt(self.power, "poison")
end

local Regrowth = class(Effect)
function Regrowth:tick(unit)
  Effect.tick(self)
  unit:heal(self.power)
end

local Shield = class(Effect)
function Shield:filter(damage, element)
  if element == "poison" then return damage end
  local absorbed = math.min(self.power, damage)
  self.power = self.power - absorbed
  if self.power == 0 then self.turns = 0 end
  return damage - absorbed
end

local Unit = class()
Unit.resists = {}
function Unit:init(team, level)
  self.team, self.level, self.effects = team, level, {}
  self.max_health = self.base_health + level * 6
  self.health, self.speed = self.max_health, random(20)
end
function Unit:is_alive() return self.health > 0 end
function Unit:power() return 4 + self.level + random(4) end
function Unit:heal(amount) self.health = math.min(self.max_health, self.health + amount) end
function Unit:add_effect(effect) table.insert(self.effects, effect) end
function Unit:act(_, foes) self:attack(self:choose(foes)) end
function Unit:attack(target) target:hurt(self:power(), "steel", self) end
function Unit.choose(_, units) return units[random(#units)] end

function Unit:hurt(damage, element)
  for _, effect in ipairs(self.effects) do damage = effect:filter(damage, element) end
  self.health = self.health - damage * (self.resists[element] or 1)
end

function Unit:begin_turn()
  for i = #self.effects, 1, -1 do
    local effect = self.effects[i]
    effect:tick(self)
    if effect.turns <= 0 then table.remove(self.effects, i) end
  end
end

local function weakest(_, units)
  local best
  for _, unit in ipairs(units) do
    if not best or unit.health / unit.max_health < best.health / best.max_health then best = unit end
  end
  return best
end

local Soldier = class(Unit)
Soldier.base_health, Soldier.resists = 70, { steel = 0.75 }

local Knight = class(Soldier)
function Knight:hurt(damage, element, attacker)
  Knight.super.hurt(self, damage, element)
  if attacker and random() < 0.3 then attacker:hurt(self.level, "steel") end
end

local Berserker = class(Soldier)
function Berserker:init(...)
  Berserker.super.init(self, ...)
  self.rage = 0
end
function Berserker:power() return Berserker.super.power(self) + self.rage end
function Berserker:hurt(...)
  self.rage = self.rage + 1
  return Berserker.super.hurt(self, ...)
end

local Rogue = class(Unit)
Rogue.base_health, Rogue.choose = 45, weakest
function Rogue:attack(target)
  Unit.attack(self, target)
  target:add_effect(Poison(3, 2))
end

local Mage = class(Unit)
Mage.base_health, Mage.resists = 35, { fire = 0.5, steel = 1.25 }
function Mage:init(team, level)
  Unit.init(self, team, level)
  self.mana = 10
end
function Mage:act(friends, foes)
  self.mana = self.mana + 3
  if self.mana < 8 then return Unit.act(self, friends, foes) end
  self.mana = self.mana - 8
  self:cast(friends, foes)
end
function Mage:cast(_, foes)
  for _, foe in ipairs(foes) do foe:hurt(self:power() / 2, "fire") end
end

local Priest = class(Mage)
function Priest:cast(friends)
  local friend = weakest(self, friends)
  friend:add_effect(random(2) == 1 and Shield(4, self:power() * 2) or Regrowth(3, self.level))
end

local KINDS = { Soldier, Knight, Berserker, Rogue, Mage, Priest }

local function remove_fallen(units)
  for i = #units, 1, -1 do
    if not units[i]:is_alive() then table.remove(units, i) end
  end
end

local function fight()
  local teams, order, rounds = { {}, {} }, {}, 0
  for i = 1, 16 do
    local unit = KINDS[random(#KINDS)](i % 2 + 1, random(5))
    unit.id, order[i] = i, unit
    table.insert(teams[unit.team], unit)
  end
  table.sort(order, function(a, b) return a.speed > b.speed or a.speed == b.speed and a.id < b.id end)
  while #teams[1] > 0 and #teams[2] > 0 and rounds < 100 do
    rounds = rounds + 1
    for _, unit in ipairs(order) do
      unit:begin_turn()
      if unit:is_alive() then unit:act(teams[unit.team], teams[3 - unit.team]) end
    end
    remove_fallen(order)
    remove_fallen(teams[1])
    remove_fallen(teams[2])
  end
  return rounds, order
end

return function()
  random = repeatable.random(11)
  local checksum = 0
  for _ = 1, 2500 do
    local rounds, survivors = fight()
    checksum = repeatable.mix(checksum, rounds)
    for _, unit in ipairs(survivors) do checksum = repeatable.mix(checksum, unit.health) end
  end
  return checksum
end
