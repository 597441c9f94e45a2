---Everyday arithmetic, and random numbers that repeat.
local M = {}

---@param x number
---@param low number
---@param high number
---@return number
function M.clamp(x, low, high) return math.max(low, math.min(high, x)) end

---@generic T
---@param from T a number or a vector
---@param to T
---@param share number
---@return T
function M.lerp(from, to, share) return from + (to - from) * share end

---Takes x from one range to the same place in another.
---@param x number
---@param from_low number
---@param from_high number
---@param to_low number
---@param to_high number
---@return number
function M.map(x, from_low, from_high, to_low, to_high)
  return M.lerp(to_low, to_high, (x - from_low) / (from_high - from_low))
end

---Brings x round into the range from low up to, and without, high.
---@param x number
---@param low number
---@param high number
---@return number
function M.wrap(x, low, high)
  local wrapped = low + (x - low) % (high - low)
  return wrapped < high and wrapped or low
end

---@class rille.Random
---@field private state? integer
local Random = {}
Random.__index = Random

---A generator of its own, or with no seed one that draws on math.random, and so follows --seed.
---@param seed? integer
---@return rille.Random
function M.random(seed) return setmetatable({ state = seed and seed % 2 ^ 32 }, Random) end

local function multiply32(a, b) return (a % 65536 * b + math.floor(a / 65536) * b % 65536 * 65536) % 2 ^ 32 end

---From 0 up to, and without, 1. This is SplitMix in 32 bits, so that near seeds give unlike numbers.
---@return number
function Random:next()
  if not self.state then return math.random() end
  self.state = (self.state + 0x9E3779B9) % 2 ^ 32
  local z = multiply32(bit32.bxor(self.state, bit32.rshift(self.state, 16)), 0x85EBCA6B)
  z = multiply32(bit32.bxor(z, bit32.rshift(z, 13)), 0xC2B2AE35)
  return bit32.bxor(z, bit32.rshift(z, 16)) / 2 ^ 32
end

---@param low number
---@param high number
---@return number
function Random:range(low, high) return M.lerp(low, high, self:next()) end

---Both ends are included.
---@param low integer
---@param high integer
---@return integer
function Random:integer(low, high) return math.floor(self:range(low, high + 1)) end

---@generic T
---@param list T[]
---@return T?
function Random:choice(list) return list[self:integer(1, #list)] end

---Shuffles in place.
---@generic T
---@param list T[]
---@return T[]
function Random:shuffle(list)
  for i = #list, 2, -1 do
    local j = self:integer(1, i)
    list[i], list[j] = list[j], list[i]
  end
  return list
end

return M
