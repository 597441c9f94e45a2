---Vectors with 2, 3 or 4 components. The module is the function `vec`.
---```lua
---local vec = require "rille.vec"
---local position = vec(100, 100)
---
---function update(frame)
---  local direction = (vec(frame.mouse.x, frame.mouse.y) - position):normalized()
---  position = position + direction * 200 * frame.dt
---  draw_circle(position.x, position.y, 20)
---end
---```

---A vector. The operators `+`, `-`, `*`, `/` and `%` work on each component, with a number or a vector of the same size.
---`==` compares the components, and `#` counts them. A swizzle such as `v.yx` reads or writes several components.
---The components are also named `r`, `g`, `b` and `a`, and numbered from 1. `ipairs` goes through them in order.
---@class rille.Vec
---@field x number The first component.
---@field y number The second component.
---@field z? number The third component.
---@field w? number The fourth component.
---@operator add(rille.Vec|number): rille.Vec
---@operator sub(rille.Vec|number): rille.Vec
---@operator mul(rille.Vec|number): rille.Vec
---@operator div(rille.Vec|number): rille.Vec
---@operator mod(rille.Vec|number): rille.Vec
---@operator unm: rille.Vec
local Vec = {}
local meta = {}
-- The field behind each index and each letter.
local AXES = { "x", "y", "z", "w", x = "x", y = "y", z = "z", w = "w", r = "x", g = "y", b = "z", a = "w" }

local function make(x, y, z, w) return setmetatable({ x = x, y = y, z = z, w = w }, meta) end

local function size(v) return rawget(v, "w") and 4 or rawget(v, "z") and 3 or 2 end

---Creates a vector, as in `vec(1, 2)` or `vec(v.xy, 1)`.
---@param ... number|rille.Vec Numbers and vectors, with 2 to 4 components in all.
---@return rille.Vec vector The new vector.
local function vec(...)
  local x, y, z = ...
  if type(x) == "number" and type(y) == "number" then
    if z == nil then return make(x, y) end
    if type(z) == "number" and select("#", ...) == 3 then return make(x, y, z) end
  end
  local parts = {}
  for i = 1, select("#", ...) do
    local part = select(i, ...)
    if type(part) == "number" then
      parts[#parts + 1] = part
    elseif type(part) == "table" and part.x and part.y then
      for axis = 1, size(part) do parts[#parts + 1] = part[AXES[axis]] end
    else
      error("vec takes numbers and vectors, got " .. type(part), 2)
    end
  end
  if #parts < 2 or #parts > 4 then error("a vector has 2 to 4 components, got " .. #parts, 2) end
  return make(table.unpack(parts))
end

local function is_swizzle(key)
  return type(key) == "string" and #key <= 4 and (key:find("^[xyzw][xyzw]+$") or key:find("^[rgba][rgba]+$"))
end

local function component(v, key, i)
  return rawget(v, AXES[key:sub(i, i)]) or error(("a vector of %d has no %s"):format(size(v), key:sub(i, i)), 3)
end

function meta.__index(v, key)
  local method = Vec[key]
  if method then return method end
  if AXES[key] then return rawget(v, AXES[key]) end
  if not is_swizzle(key) then return nil end
  local parts = {}
  for i = 1, #key do parts[i] = component(v, key, i) end
  return make(table.unpack(parts))
end

function meta.__newindex(v, key, value)
  if AXES[key] and rawget(v, AXES[key]) then return rawset(v, AXES[key], value) end
  if not is_swizzle(key) then error(("a vector of %d has no %s"):format(size(v), tostring(key)), 2) end
  local parts = type(value) == "number" and { value, value, value, value } or { vec(value):unpack() }
  if type(value) ~= "number" and #parts ~= #key then error(key .. " takes a vector of " .. #key, 2) end
  for i = 1, #key do component(v, key, i) end
  for i = 1, #key do rawset(v, AXES[key:sub(i, i)], parts[i]) end
end

local function operator(apply)
  return function(a, b)
    if type(a) == "number" then
      local z, w = rawget(b, "z"), rawget(b, "w")
      return make(apply(a, b.x), apply(a, b.y), z and apply(a, z), w and apply(a, w))
    end
    local z, w = rawget(a, "z"), rawget(a, "w")
    if type(b) == "number" then return make(apply(a.x, b), apply(a.y, b), z and apply(z, b), w and apply(w, b)) end
    if size(a) ~= size(b) then error(("vectors of %d and %d do not combine"):format(size(a), size(b)), 2) end
    return make(apply(a.x, b.x), apply(a.y, b.y), z and apply(z, b.z), w and apply(w, b.w))
  end
end

meta.__add = operator(function(a, b) return a + b end)
meta.__sub = operator(function(a, b) return a - b end)
meta.__mul = operator(function(a, b) return a * b end)
meta.__div = operator(function(a, b) return a / b end)
meta.__mod = operator(function(a, b) return a % b end)
meta.__len = size
function meta.__ipairs(v) return ipairs { v:unpack() } end
function meta.__unm(v) return 0 - v end
function meta.__eq(a, b) return a.x == b.x and a.y == b.y and a.z == b.z and a.w == b.w end
function meta.__tostring(v) return "(" .. table.concat({ v:unpack() }, ", ") .. ")" end

---Returns the vector's components.
---@return number ... From 2 to 4 numbers.
function Vec:unpack() return table.unpack({ self.x, self.y, self.z, self.w }, 1, size(self)) end

---Returns the dot product of two vectors.
---@param other rille.Vec A vector of the same size.
---@return number product The sum of the components' products.
function Vec:dot(other)
  local z, w = rawget(self, "z"), rawget(self, "w")
  return self.x * other.x + self.y * other.y + (z and z * other.z or 0) + (w and w * other.w or 0)
end

---Returns the vector's length.
---@return number length The distance from the origin.
function Vec:length() return math.sqrt(self:dot(self)) end

---Returns the distance between two points.
---@param other rille.Vec A vector of the same size.
---@return number distance The length of their difference.
function Vec:distance(other) return (self - other):length() end

---Returns a vector with the same direction and a length of 1. The zero vector stays zero.
---@return rille.Vec unit A new vector.
function Vec:normalized()
  local length = self:length()
  return self / (length > 0 and length or 1)
end

---Returns the cross product of two vectors.
---@param other rille.Vec A vector of the same size.
---@return rille.Vec|number product A new vector in 3D, and a number in 2D.
function Vec:cross(other)
  local z = self.x * other.y - self.y * other.x
  if size(self) == 2 then return z end
  return make(self.y * other.z - self.z * other.y, self.z * other.x - self.x * other.z, z)
end

---Returns the vector rotated in the plane of x and y.
---@param degrees number The angle, in degrees clockwise on the screen.
---@return rille.Vec rotated A new vector.
function Vec:rotated(degrees)
  local cos, sin = math.cos(math.rad(degrees)), math.sin(math.rad(degrees))
  return make(self.x * cos - self.y * sin, self.x * sin + self.y * cos, self.z, self.w)
end

return vec
