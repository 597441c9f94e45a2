-- Villagers who eat, sleep, work and flee: behaviour trees whose actions wait in coroutines.
local repeatable = require "repeatable"
local random

local function sequence(children)
  return function(agent)
    for _, child in ipairs(children) do
      if not child(agent) then return false end
    end
    return true
  end
end

local function selector(children)
  return function(agent)
    for _, child in ipairs(children) do
      if child(agent) then return true end
    end
    return false
  end
end

-- Runs the child in a coroutine of its own, and drops it as soon as the condition holds.
local function unless(condition, child)
  return function(agent)
    local task = coroutine.create(child)
    while not condition(agent) do
      local ok, result = coroutine.resume(task, agent)
      if not ok then error(result) end
      if coroutine.status(task) == "dead" then return result end
      coroutine.yield(result)
    end
    return false
  end
end

local function wait(ticks, activity)
  for _ = 1, ticks do coroutine.yield(activity) end
  return true
end

local function distance(a, b) return math.sqrt((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y)) end

local function step_towards(walker, target, speed)
  local left = distance(walker, target)
  if left <= speed then return true end
  walker.x = walker.x + (target.x - walker.x) / left * speed
  walker.y = walker.y + (target.y - walker.y) / left * speed
  return false
end

local function go_to(kind, speed)
  return function(agent)
    local nearest
    for _, place in ipairs(agent.village.places[kind]) do
      if not nearest or distance(agent, place) < distance(agent, nearest) then nearest = place end
    end
    while not step_towards(agent, nearest, speed) do coroutine.yield("walking") end
    return true
  end
end

local function feels(need) return function(agent) return agent.needs[need] > 100 end end
local function sees_wolf(agent) return distance(agent, agent.village.wolf) < 12 end

local function satisfy(need, ticks)
  return function(agent)
    wait(ticks, "resting")
    agent.needs[need] = 0
    return true
  end
end

local function trade(goods, amount)
  return function(agent)
    local store = agent.village.store
    if store[goods] + amount < 0 then return false end
    store[goods] = store[goods] + amount
    return true
  end
end

local function job(place, goods)
  local function work() return wait(random(3, 9), "working") end
  return sequence { go_to(place, 2), work, go_to("barn", 1.5), trade(goods, 2) }
end

local function new_brain(work)
  local tree = selector {
    sequence { sees_wolf, go_to("house", 4), function() return wait(4, "hiding") end },
    sequence { feels("sleep"), go_to("house", 2), trade("wood", -1), satisfy("sleep", 12) },
    unless(sees_wolf, selector {
      sequence { feels("hunger"), go_to("barn", 2), trade("food", -3), satisfy("hunger", 3) },
      work,
    }),
  }
  return coroutine.wrap(function(agent)
    while true do
      tree(agent)
      coroutine.yield("thinking")
    end
  end)
end

local function somewhere() return { x = random() * 100, y = random() * 100 } end

return function()
  random = repeatable.random(83)
  local village = { places = {}, store = { food = 20, wood = 20 }, wolf = somewhere() }
  for _, kind in ipairs { "house", "barn", "field", "forest" } do
    village.places[kind] = {}
    for i = 1, 6 do village.places[kind][i] = somewhere() end
  end
  local agents, jobs, tally, checksum = {}, { job("field", "food"), job("forest", "wood") }, {}, 0
  for i = 1, 200 do
    local agent = somewhere()
    agent.village, agent.think, agent.needs = village, new_brain(jobs[i % 2 + 1]), { hunger = i % 90, sleep = i % 70 }
    agents[i] = agent
  end
  local prey = agents[1]
  for _ = 1, 1600 do
    if step_towards(village.wolf, prey, 1) then prey = agents[random(#agents)] end
    for _, agent in ipairs(agents) do
      agent.needs.hunger, agent.needs.sleep = agent.needs.hunger + 1, agent.needs.sleep + 0.5
      local activity = agent:think()
      tally[activity] = (tally[activity] or 0) + 1
    end
    checksum = repeatable.mix(checksum, village.store.food + village.store.wood + (tally.hiding or 0))
  end
  return checksum
end
