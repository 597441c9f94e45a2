-- A scene like those of `warmup`: 5,000 walkers, each in a coroutine that ends after a walk and a rest.
local engine, repeatable = require "engine", require "repeatable"
local coroutines = {}

local function walk(walker, x, y, frames)
  local dx, dy = (x - walker.x) / frames, (y - walker.y) / frames
  for _ = 1, frames do
    walker.x, walker.y = walker.x + dx, walker.y + dy
    coroutine.yield()
  end
end

local function errand(walker, random)
  walk(walker, random() * 790, random() * 590, 20 + random(100))
  for _ = 1, random(30) do coroutine.yield() end
end

function coroutines.new()
  local all = {}
  for i = 1, 5000 do all[i] = { x = 400, y = 300, thread = coroutine.create(errand) } end
  return { all = all, random = repeatable.random(5), texture = engine.new_square() }
end

function coroutines.update(crowd)
  for _, walker in ipairs(crowd.all) do
    assert(coroutine.resume(walker.thread, walker, crowd.random))
    if coroutine.status(walker.thread) == "dead" then walker.thread = coroutine.create(errand) end
  end
end

function coroutines.draw(crowd)
  for _, walker in ipairs(crowd.all) do engine.sprite(crowd.texture, walker.x, walker.y) end
end

return coroutines
