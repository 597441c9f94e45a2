-- A world of entities and components, whose systems find neighbours through a spatial hash.
local repeatable = require "repeatable"
local SIZE, CELL = 1000, 40

local Grid = {}
Grid.__index = Grid

function Grid.new() return setmetatable({ cells = {} }, Grid) end

local function cell_key(column, row) return column * 4096 + row end

function Grid:insert(entity, x, y)
  local key = cell_key(math.floor(x / CELL), math.floor(y / CELL))
  self.cells[key] = self.cells[key] or {}
  table.insert(self.cells[key], entity)
end

function Grid:near(x, y, radius)
  local found = {}
  for column = math.floor((x - radius) / CELL), math.floor((x + radius) / CELL) do
    for row = math.floor((y - radius) / CELL), math.floor((y + radius) / CELL) do
      for _, entity in ipairs(self.cells[cell_key(column, row)] or {}) do
        local dx, dy = entity.position.x - x, entity.position.y - y
        if dx * dx + dy * dy < radius * radius then found[#found + 1] = entity end
      end
    end
  end
  return found
end

local World = {}
World.__index = World

function World.new(systems)
  local world = setmetatable({ systems = systems, members = {}, arrivals = {}, spawned = 0, kills = 0 }, World)
  for _, system in ipairs(systems) do world.members[system] = {} end
  return world
end

function World:spawn(...)
  local entity = {}
  for _, components in ipairs { ... } do
    for name, component in pairs(components) do entity[name] = component end
  end
  self.spawned = self.spawned + 1
  table.insert(self.arrivals, entity)
end

local function matches(entity, system)
  for _, name in ipairs(system.needs) do
    if not entity[name] then return false end
  end
  return true
end

function World:update(dt)
  local arrivals = self.arrivals
  self.grid, self.arrivals = Grid.new(), {}
  for _, system in ipairs(self.systems) do
    local members = self.members[system]
    for _, entity in ipairs(arrivals) do
      if matches(entity, system) then members[#members + 1] = entity end
    end
    for i = #members, 1, -1 do
      if members[i].dead then
        members[i] = members[#members]
        members[#members] = nil
      else
        system.process(members[i], self, dt)
      end
    end
  end
end

local function body(x, y, dx, dy) return { position = { x = x, y = y }, velocity = { x = dx, y = dy } } end

local function move(entity, _, dt)
  local position, velocity = entity.position, entity.velocity
  position.x, position.y = (position.x + velocity.x * dt) % SIZE, (position.y + velocity.y * dt) % SIZE
end

local function index(entity, world) world.grid:insert(entity, entity.position.x, entity.position.y) end

local function flock(entity, world)
  local velocity = entity.velocity
  for _, other in ipairs(world.grid:near(entity.position.x, entity.position.y, entity.flock.range)) do
    if other ~= entity and other.team == entity.team then
      velocity.x = velocity.x + (other.velocity.x - velocity.x) * 0.02 + (entity.position.x - other.position.x) * 0.01
      velocity.y = velocity.y + (other.velocity.y - velocity.y) * 0.02 + (entity.position.y - other.position.y) * 0.01
    end
  end
end

local function shoot(entity, world, dt)
  local gun, from = entity.gun, entity.position
  gun.wait = gun.wait - dt
  if gun.wait > 0 then return end
  gun.wait = gun.delay
  for _, other in ipairs(world.grid:near(from.x, from.y, 90)) do
    if other.team ~= entity.team then
      local shot = { team = entity.team, damage = 4, lifetime = { left = 0.6 } }
      return world:spawn(body(from.x, from.y, (other.position.x - from.x) * 3, (other.position.y - from.y) * 3), shot)
    end
  end
end

local function strike(entity, world)
  for _, other in ipairs(world.grid:near(entity.position.x, entity.position.y, 6)) do
    if other.team ~= entity.team then
      entity.dead, other.health = true, other.health - entity.damage
      if other.health <= 0 then other.dead, world.kills = true, world.kills + 1 end
    end
  end
end

local function age(entity, _, dt)
  entity.lifetime.left = entity.lifetime.left - dt
  if entity.lifetime.left <= 0 then entity.dead = true end
end

return function()
  local random = repeatable.random(41)
  local world = World.new {
    { needs = { "position", "velocity" }, process = move },
    { needs = { "position", "health" }, process = index },
    { needs = { "velocity", "flock" }, process = flock },
    { needs = { "position", "gun" }, process = shoot },
    { needs = { "position", "damage" }, process = strike },
    { needs = { "lifetime" }, process = age },
  }
  local checksum = 0
  for frame = 1, 200 do
    for i = 1, frame == 1 and 700 or 3 do
      local role = i % 3 == 0 and { gun = { wait = random(), delay = 0.4 } } or { flock = { range = 30 } }
      local place = body(random() * SIZE, random() * SIZE, random(-40, 40), random(-40, 40))
      world:spawn(place, role, { health = 12, team = random(2) == 1 and "red" or "blue" })
    end
    world:update(1 / 30)
    checksum = repeatable.mix(checksum, world.spawned + world.kills)
  end
  return checksum
end
