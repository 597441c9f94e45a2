-- A shop that searches its stock and announces its sales: closures, chains of iterators, varargs and signals.
local repeatable = require "repeatable"

local function values(list)
  local i = 0
  return function()
    i = i + 1
    return list[i]
  end
end

local function filter(wanted)
  return function(source)
    return function()
      for value in source do
        if wanted(value) then return value end
      end
    end
  end
end

local function map(change)
  return function(source)
    return function()
      local value = source()
      if value ~= nil then return change(value) end
    end
  end
end

local function take(count)
  return function(source)
    local left = count
    return function()
      left = left - 1
      if left >= 0 then return source() end
    end
  end
end

local function fold(total, combine)
  return function(source)
    for value in source do total = combine(total, value) end
    return total
  end
end

local function collect(source)
  local list = {}
  for value in source do list[#list + 1] = value end
  return list
end

local function pipe(value, ...)
  for i = 1, select("#", ...) do value = select(i, ...)(value) end
  return value
end

local function field(name) return function(item) return item[name] end end
local function is(name, value) return function(item) return item[name] == value end end
local function add(a, b) return a + b end

local function all_of(...)
  local tests = { ... }
  return function(item)
    for _, test in ipairs(tests) do
      if not test(item) then return false end
    end
    return true
  end
end

local function memoize(compute)
  local known = {}
  return function(key)
    if known[key] == nil then known[key] = compute(key) end
    return known[key]
  end
end

local function new_signal()
  local listeners, signal = {}, {}
  function signal.connect(listener)
    listeners[#listeners + 1] = listener
    return function()
      for i, other in ipairs(listeners) do
        if other == listener then return table.remove(listeners, i) end
      end
    end
  end
  function signal.emit(...)
    for i = #listeners, 1, -1 do listeners[i](...) end
  end
  return signal
end

local SLOTS = { "head", "body", "hand", "foot", "ring" }

return function()
  local random, checksum = repeatable.random(23), 0
  local stock, sold = {}, new_signal()
  for id = 1, 400 do
    stock[id] = { id = id, slot = SLOTS[random(#SLOTS)], level = random(40), weight = random() * 9, rare = id % 7 == 0 }
  end
  local price = memoize(function(item) return item.level * item.level * (item.rare and 5 or 1) + 10 end)

  local function start_quest(slot, needed)
    local disconnect
    disconnect = sold.connect(function(item, paid)
      if item.slot ~= slot then return end
      needed = needed - 1
      if needed == 0 then
        checksum = repeatable.mix(checksum, paid)
        disconnect()
      end
    end)
  end

  for _ = 1, 2500 do
    local slot, level, gold = SLOTS[random(#SLOTS)], random(5, 40), random(100, 3000)
    local usable = all_of(is("slot", slot), function(item) return item.level <= level end)
    local offers = pipe(stock, values, filter(usable), filter(function(item) return price(item) <= gold end), collect)
    table.sort(offers, function(a, b)
      if price(a) ~= price(b) then return price(a) > price(b) end
      return a.id < b.id
    end)
    start_quest(slot, random(2, 30))
    for item in pipe(offers, values, take(3)) do sold.emit(item, price(item)) end
    local weight = pipe(stock, values, filter(field("rare")), map(field("weight")), take(level), fold(0, add))
    checksum = repeatable.mix(checksum, weight + pipe(offers, values, map(price), fold(0, math.max)))
  end
  return checksum
end
