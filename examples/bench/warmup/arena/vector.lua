local Vector = {}
Vector.__index = Vector

local function vector(x, y) return setmetatable({ x = x, y = y }, Vector) end

function Vector.__add(a, b) return vector(a.x + b.x, a.y + b.y) end
function Vector.__sub(a, b) return vector(a.x - b.x, a.y - b.y) end
function Vector.__mul(a, factor) return vector(a.x * factor, a.y * factor) end
function Vector:copy() return vector(self.x, self.y) end
function Vector:length() return math.sqrt(self.x * self.x + self.y * self.y) end

function Vector:resized(length)
  local old = self:length()
  return old > 0 and self * (length / old) or self
end

function Vector:rotated(angle)
  local cos, sin = math.cos(angle), math.sin(angle)
  return vector(self.x * cos - self.y * sin, self.x * sin + self.y * cos)
end

function Vector:is_within(range, other)
  local dx, dy = self.x - other.x, self.y - other.y
  return dx * dx + dy * dy < range * range
end

return vector
