-- More things that game scripts do. Prints each one's best time of six, in milliseconds.
local function bench(name, work)
  local best = math.huge
  for _ = 1, 6 do
    local start = os.clock()
    work()
    best = math.min(best, os.clock() - start)
  end
  print(name, string.format("%.1f", best * 1000))
end

-- The same numbers on every Lua.
local seed = 1
local function random(limit)
  seed = seed * 16807 % 2147483647
  return seed % limit + 1
end

bench("arrays", function()
  local size, grid, following = 128, {}, {}
  for y = 1, size do
    grid[y], following[y] = {}, {}
    for x = 1, size do grid[y][x], following[y][x] = random(2) - 1, 0 end
  end
  for _ = 1, 20 do
    for y = 2, size - 1 do
      local above, row, below, out = grid[y - 1], grid[y], grid[y + 1], following[y]
      for x = 2, size - 1 do
        local n = above[x - 1] + above[x] + above[x + 1] + row[x - 1] + row[x + 1]
          + below[x - 1] + below[x] + below[x + 1]
        out[x] = (n == 3 or (n == 2 and row[x] == 1)) and 1 or 0
      end
    end
    grid, following = following, grid
  end
  local sum = 0
  for _ = 1, 500 do
    local list = {}
    for i = 1, 500 do list[#list + 1] = i end
    for i = 1, 500 do table.insert(list, i) end
    for _, value in ipairs(list) do sum = sum + value end
    while #list > 500 do table.remove(list) end
  end
  assert(sum == 500 * 500 * 501)
end)

bench("strings", function()
  local length = 0
  for round = 1, 100 do
    local parts, log = {}, ""
    for i = 1, 500 do
      parts[i] = "enemy " .. i .. ": " .. ("%d/%d hp at %.1f"):format(i, round, i / 7)
      log = log .. parts[i]:sub(1, 8):upper() .. "\n"
    end
    local text = table.concat(parts, ", ")
    for word in text:gmatch("%a+") do length = length + #word end
    length = length + #log + #text:gsub("%d+", "#")
  end
  assert(length > 0)
end)

bench("closures", function()
  local function counter(step)
    local count = 0
    return function() count = count + step; return count end
  end
  local function map(list, change)
    local out = {}
    for i = 1, #list do out[i] = change(list[i]) end
    return out
  end
  local sum, list = 0, { 1, 2, 3, 4, 5, 6, 7, 8 }
  for i = 1, 100000 do
    local count = counter(i)
    sum = sum + map(list, function(x) return x + count() end)[8]
  end
  assert(sum > 0)
end)

bench("sorting", function()
  local numbers, sprites = {}, {}
  for i = 1, 50000 do numbers[i] = random(1000000) end
  for i = 1, 30000 do sprites[i] = { depth = random(1000000) } end
  table.sort(numbers)
  table.sort(sprites, function(a, b) return a.depth < b.depth end)
  assert(numbers[1] <= numbers[2] and sprites[1].depth <= sprites[2].depth)
end)

local function class(parent)
  local made = setmetatable({}, parent)
  made.__index = made
  return made
end
local Thing = class()
function Thing.new(kind, x) local self = setmetatable({}, kind); self.x = x; self.age = 0; return self end
function Thing:move(by) self.x = self.x + by end
function Thing:update(dt) self.age = self.age + dt end
local Actor = class(Thing)
function Actor:update(dt) Thing.update(self, dt); self:move(self:speed() * dt) end
function Actor.speed() return 1 end
local Enemy = class(Actor)
local Boss = class(Enemy)
function Boss:speed() return self.age > 1 and 3 or 2 end
bench("methods", function()
  local things, kinds = {}, { Thing, Actor, Enemy, Boss }
  for i = 1, 1000 do things[i] = Thing.new(kinds[i % 4 + 1], i) end
  for _ = 1, 500 do
    for _, thing in ipairs(things) do thing:update(1 / 60) end
  end
  assert(things[3].x > 3)
end)

bench("maps", function()
  local sum = 0
  for _ = 1, 20 do
    local byName, byId, seen = {}, {}, {}
    for i = 1, 5000 do
      local item = { id = i * 7919 }
      byName["item" .. i], byId[item.id], seen[item] = item, item, true
    end
    for _ = 1, 5 do
      for _, item in pairs(byName) do sum = sum + (seen[byId[item.id]] and 1 or 0) end
    end
  end
  assert(sum == 20 * 5 * 5000)
end)

bench("switches", function()
  local resume = coroutine.wrap(function() while true do coroutine.yield() end end)
  for _ = 1, 1000000 do resume() end
end)
