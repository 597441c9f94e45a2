-- Traces rays through balls, crates and a floor: vectors with metamethods, and many short-lived tables.
local repeatable = require "repeatable"

local Vector = {}
Vector.__index = Vector

local function vector(x, y, z) return setmetatable({ x = x, y = y, z = z }, Vector) end
function Vector.__add(a, b) return vector(a.x + b.x, a.y + b.y, a.z + b.z) end
function Vector.__sub(a, b) return vector(a.x - b.x, a.y - b.y, a.z - b.z) end
function Vector.__unm(a) return vector(-a.x, -a.y, -a.z) end
function Vector.__div(a, n) return vector(a.x / n, a.y / n, a.z / n) end
function Vector.__mul(a, b)
  if type(a) == "number" then return b * a end
  if type(b) == "number" then return vector(a.x * b, a.y * b, a.z * b) end
  return vector(a.x * b.x, a.y * b.y, a.z * b.z)
end
function Vector:dot(other) return self.x * other.x + self.y * other.y + self.z * other.z end
function Vector:length() return math.sqrt(self:dot(self)) end
function Vector:normalized() return self / self:length() end
function Vector:reflected(normal) return self - 2 * self:dot(normal) * normal end

local BLACK, WHITE, SKY, UP = vector(0, 0, 0), vector(1, 1, 1), vector(0.4, 0.6, 0.9), vector(0, 1, 0)
local AXES = { "x", "y", "z" }

local Ball = {}
Ball.__index = Ball
function Ball:color_at() return self.color end
function Ball:normal_at(point) return (point - self.center) / self.size end
function Ball:intersect(ray)
  local offset = self.center - ray.origin
  local along = offset:dot(ray.direction)
  local inside = self.size * self.size - offset:dot(offset) + along * along
  if inside > 0 then return along - math.sqrt(inside) end
end

local Crate = { color_at = Ball.color_at }
Crate.__index = Crate
function Crate:normal_at(point)
  local offset, normal, longest = point - self.center, vector(0, 0, 0), "x"
  for _, axis in ipairs(AXES) do
    if math.abs(offset[axis]) > math.abs(offset[longest]) then longest = axis end
  end
  normal[longest] = offset[longest] > 0 and 1 or -1
  return normal
end
function Crate:intersect(ray)
  local offset, enter, leave = self.center - ray.origin, -math.huge, math.huge
  for _, axis in ipairs(AXES) do
    local near, far = (offset[axis] - self.size) / ray.direction[axis], (offset[axis] + self.size) / ray.direction[axis]
    if near > far then near, far = far, near end
    enter, leave = math.max(enter, near), math.min(leave, far)
    if enter > leave then return nil end
  end
  return enter
end

local floor = { shine = 0.2 }
function floor.normal_at() return UP end
function floor.color_at(_, point) return (math.floor(point.x) + math.floor(point.z)) % 2 == 0 and WHITE or SKY * 0.3 end
function floor.intersect(_, ray) return ray.direction.y < 0 and -ray.origin.y / ray.direction.y end

local function nearest_hit(scene, ray)
  local hit
  for _, shape in ipairs(scene.shapes) do
    local distance = shape:intersect(ray)
    if distance and distance > 0.001 and (not hit or distance < hit.distance) then
      hit = { shape = shape, distance = distance }
    end
  end
  return hit
end

local function trace(scene, ray, bounces)
  local hit = nearest_hit(scene, ray)
  if not hit then return SKY * (1 - ray.direction.y) end
  local point = ray.origin + ray.direction * hit.distance
  local normal, light = hit.shape:normal_at(point), BLACK
  for _, lamp in ipairs(scene.lamps) do
    local direction = -(point - lamp.position):normalized()
    local facing = normal:dot(direction)
    if facing > 0 and not nearest_hit(scene, { origin = point, direction = direction }) then
      light = light + lamp.color * facing
    end
  end
  local color = hit.shape:color_at(point) * light
  if bounces == 0 or not hit.shape.shine then return color end
  local mirrored = { origin = point, direction = ray.direction:reflected(normal) }
  return color + trace(scene, mirrored, bounces - 1) * hit.shape.shine
end

return function()
  local random, checksum = repeatable.random(79), 0
  local scene = {
    shapes = { floor },
    lamps = {
      { position = vector(-6, 9, -2), color = WHITE * 0.7 },
      { position = vector(7, 5, 1), color = vector(0.5, 0.4, 0.2) },
    },
  }
  for i = 1, 9 do
    local shape = { size = 0.4 + random() * 0.5, color = vector(0.9, random(), i / 9), shine = i % 2 == 0 and 0.5 }
    shape.center = vector(i * 1.1 - 5.5, shape.size, 4 + random() * 5)
    table.insert(scene.shapes, setmetatable(shape, i % 3 == 0 and Crate or Ball))
  end
  local width, height, eye = 160, 120, vector(0.1, 2, -1)
  for row = 1, height do
    for column = 1, width do
      local direction = vector((column - 0.5 - width / 2) / height, 0.31 - row / height, 1):normalized()
      local color = trace(scene, { origin = eye, direction = direction }, 3)
      checksum = repeatable.mix(checksum, color:dot(WHITE) * 255)
    end
  end
  return checksum
end
