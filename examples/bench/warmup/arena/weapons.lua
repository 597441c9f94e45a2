local class, things = require "arena.class", require "arena.things"

local Weapon = class()
function Weapon:init(owner) self.owner, self.world, self.wait = owner, owner.world, 0 end
function Weapon:update(dt)
  self.wait = self.wait - dt
  if self.wait > 0 then return end
  self.wait = self.delay
  self:fire(self.owner.position)
end

local Gun = class(Weapon, { delay = 0.05 })
function Gun:fire(from)
  local aim = self.world:any_direction(300)
  for i = -3, 3 do self.world:add(things.Bullet, from, aim:rotated(i * 0.2)) end
end

local Mortar = class(Weapon, { delay = 0.3 })
function Mortar:fire(from) self.world:add(things.Shell, from, self.world:any_direction(350)) end

local Frost = class(Weapon, { delay = 0.7 })
function Frost:fire(from)
  for _, enemy in ipairs(self.world:enemies_near(from, 70)) do
    enemy.pace = 0.2
    self.world:after(40, function() enemy.pace = 1 end)
  end
end

local Lightning = class(Weapon, { delay = 0.4 })
function Lightning:fire(from)
  local targets = self.world:enemies_near(from, 100)
  table.sort(targets, function(a, b) return a.health > b.health end)
  for i = 1, math.min(6, #targets) do
    self.world:add(things.Bolt, from, targets[i].position)
    from = targets[i].position
    targets[i]:hurt(30 / i, "spark")
  end
end

return { Gun = Gun, Mortar = Mortar, Frost = Frost, Lightning = Lightning }
