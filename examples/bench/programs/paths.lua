-- Digs a cave, and finds paths through it with A* and a binary heap.
local repeatable = require "repeatable"

local Heap = {}
Heap.__index = Heap

function Heap.new(before) return setmetatable({ items = {}, size = 0, before = before }, Heap) end
function Heap:is_empty() return self.size == 0 end

function Heap:push(item)
  self.size = self.size + 1
  local items, i = self.items, self.size
  items[i] = item
  while i > 1 do
    local parent = math.floor(i / 2)
    if not self.before(items[i], items[parent]) then break end
    items[i], items[parent] = items[parent], items[i]
    i = parent
  end
end

function Heap:pop()
  local items, i = self.items, 1
  local top = items[1]
  items[1] = items[self.size]
  items[self.size] = nil
  self.size = self.size - 1
  while i * 2 <= self.size do
    local child = i * 2
    if child < self.size and self.before(items[child + 1], items[child]) then child = child + 1 end
    if not self.before(items[child], items[i]) then break end
    items[i], items[child] = items[child], items[i]
    i = child
  end
  return top
end

local TERRAIN = { floor = { cost = 1 }, mud = { cost = 3 }, water = { cost = 6 }, wall = { solid = true } }
local DIRECTIONS = { { 1, 0 }, { -1, 0 }, { 0, 1 }, { 0, -1 }, { 1, 1 }, { 1, -1 }, { -1, 1 }, { -1, -1 } }

local Map = {}
Map.__index = Map

function Map.new(width, height, random)
  local map = setmetatable({ rows = {}, open = {} }, Map)
  for y = 1, height do
    map.rows[y] = {}
    for x = 1, width do map.rows[y][x] = { x = x, y = y, terrain = "wall" } end
  end
  local tile = map:get(math.floor(width / 2), math.floor(height / 2))
  while #map.open < width * height * 0.6 do
    if tile.terrain == "wall" then
      local roll = random()
      tile.terrain = roll < 0.1 and "water" or roll < 0.3 and "mud" or "floor"
      table.insert(map.open, tile)
    end
    local step = DIRECTIONS[random(4)]
    tile = map:get(tile.x + step[1], tile.y + step[2]) or tile
  end
  return map
end

function Map:get(x, y) return self.rows[y] and self.rows[y][x] end

function Map:is_open(x, y)
  local tile = self:get(x, y)
  return tile ~= nil and not TERRAIN[tile.terrain].solid
end

function Map:neighbours(tile)
  local result = {}
  for _, step in ipairs(DIRECTIONS) do
    local x, y = tile.x + step[1], tile.y + step[2]
    if self:is_open(x, y) and self:is_open(x, tile.y) and self:is_open(tile.x, y) then
      table.insert(result, self:get(x, y))
    end
  end
  return result
end

local function distance(a, b)
  local dx, dy = math.abs(a.x - b.x), math.abs(a.y - b.y)
  return math.max(dx, dy) + 0.41 * math.min(dx, dy)
end

function Map:find_path(start, goal)
  local frontier = Heap.new(function(a, b) return a.estimate < b.estimate end)
  local costs, came_from, closed = { [start] = 0 }, {}, {}
  frontier:push { tile = start, estimate = 0 }
  while not frontier:is_empty() and not closed[goal] do
    local tile = frontier:pop().tile
    if not closed[tile] then
      closed[tile] = true
      for _, other in ipairs(self:neighbours(tile)) do
        local cost = costs[tile] + distance(tile, other) * TERRAIN[other.terrain].cost
        if cost < (costs[other] or math.huge) then
          costs[other], came_from[other] = cost, tile
          frontier:push { tile = other, estimate = cost + distance(other, goal) }
        end
      end
    end
  end
  local path = { goal }
  while came_from[path[1]] do table.insert(path, 1, came_from[path[1]]) end
  return path, costs[goal]
end

return function()
  local random, checksum = repeatable.random(53), 0
  local map = Map.new(80, 60, random)
  for _ = 1, 210 do
    local path, cost = map:find_path(map.open[random(#map.open)], map.open[random(#map.open)])
    checksum = repeatable.mix(checksum, cost * 100)
    for _, tile in ipairs(path) do checksum = repeatable.mix(checksum, tile.x + tile.y) end
  end
  return checksum
end
