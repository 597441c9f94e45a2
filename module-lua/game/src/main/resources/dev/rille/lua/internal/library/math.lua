---Everyday arithmetic, and random number generators that can be seeded.
---```lua
---local maths = require "rille.math"
---local random = maths.random(42) -- the same numbers in every run
---local color = random:choice { COLOR_RED, COLOR_GOLD, COLOR_GREEN }
---
---function update(frame)
---  local radius = maths.map(frame.mouse.y, 0, frame.screen_h, 10, 100)
---  draw_circle(maths.clamp(frame.mouse.x, 100, 700), 300, radius, color)
---end
---```

local maths = {}

---Limits a number to a range.
---@param x number The number to limit.
---@param low number The lowest result.
---@param high number The highest result.
---@return number clamped The nearest number in the range.
function maths.clamp(x, low, high) return math.max(low, math.min(high, x)) end

---Interpolates linearly between two numbers or two vectors.
---@generic T
---@param from T The result at a share of 0.
---@param to T The result at a share of 1.
---@param share number How far to go from one to the other. It is not clamped.
---@return T value A number or a vector, like the arguments.
function maths.lerp(from, to, share) return from + (to - from) * share end

---Converts a number from one range to the same place in another range. The result is not clamped.
---@param x number The number to convert.
---@param from_low number The start of the range that `x` is in.
---@param from_high number The end of the range that `x` is in.
---@param to_low number The start of the new range.
---@param to_high number The end of the new range.
---@return number mapped The number in the new range.
function maths.map(x, from_low, from_high, to_low, to_high)
  return maths.lerp(to_low, to_high, (x - from_low) / (from_high - from_low))
end

---Wraps a number around into a range, as for an angle.
---@param x number The number to wrap.
---@param low number The start of the range, which is included.
---@param high number The end of the range, which is not included.
---@return number wrapped The number in the range.
function maths.wrap(x, low, high)
  local wrapped = low + (x - low) % (high - low)
  return wrapped < high and wrapped or low
end

---A random number generator, from `maths.random`.
---@class rille.Random
---@field private state? integer
local Random = {}
Random.__index = Random

---Creates a random number generator. Generators with the same seed return the same numbers.
---@param seed? integer Any whole number. Default: none, so it uses `math.random` and follows `--seed`.
---@return rille.Random random The new generator.
function maths.random(seed) return setmetatable({ state = seed and seed % 2 ^ 32 }, Random) end

local function multiply32(a, b) return (a % 65536 * b + math.floor(a / 65536) * b % 65536 * 65536) % 2 ^ 32 end

---Returns a random number from 0 to 1.
---@return number value At least 0, and less than 1.
function Random:next()
  if not self.state then return math.random() end
  -- This is SplitMix in 32 bits, so that seeds that are close give unrelated numbers.
  self.state = (self.state + 0x9E3779B9) % 2 ^ 32
  local z = multiply32(bit32.bxor(self.state, bit32.rshift(self.state, 16)), 0x85EBCA6B)
  z = multiply32(bit32.bxor(z, bit32.rshift(z, 13)), 0xC2B2AE35)
  return bit32.bxor(z, bit32.rshift(z, 16)) / 2 ^ 32
end

---Returns a random number in a range.
---@param low number The start of the range, which is included.
---@param high number The end of the range, which is not included.
---@return number value The random number.
function Random:range(low, high) return maths.lerp(low, high, self:next()) end

---Returns a random whole number in a range.
---@param low integer The lowest result.
---@param high integer The highest result.
---@return integer value The random number.
function Random:integer(low, high) return math.floor(self:range(low, high + 1)) end

---Returns a random item of a list.
---@generic T
---@param list T[] The items to choose from.
---@return T? item The item, or nil if the list is empty.
function Random:choice(list) return list[self:integer(1, #list)] end

---Puts a list's items in a random order, in place.
---@generic T
---@param list T[] The list to shuffle.
---@return T[] list The same list.
function Random:shuffle(list)
  for i = #list, 2, -1 do
    local j = self:integer(1, i)
    list[i], list[j] = list[j], list[i]
  end
  return list
end

return maths
