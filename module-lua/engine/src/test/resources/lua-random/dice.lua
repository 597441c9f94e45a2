-- Seeded choices that are the same on every Lua.
local dice = {}
local state = 1

function dice.seed(seed) state = seed * 7919 % 2147483646 + 1 end

function dice.roll(sides)
  state = state * 48271 % 2147483647
  return state % sides + 1
end

function dice.pick(options) return options[dice.roll(#options)] end

--- Picks a template and fills each $name in it by calling rules[name].
function dice.expand(templates, rules)
  return (dice.pick(templates):gsub("%$(%a+)", function(name) return rules[name]() end))
end

function dice.several(most, make, separator)
  local parts = {}
  for i = 1, dice.roll(most + 1) - 1 do parts[i] = make() end
  return table.concat(parts, separator)
end

return dice
