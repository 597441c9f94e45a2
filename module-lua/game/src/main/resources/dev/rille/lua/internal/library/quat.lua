---Quaternions, which are rotations in 3D that can be combined and blended. Angles are in degrees.
---```lua
---local quat, vec = require "rille.quat", require "rille.vec"
---local ship = create_model_cube(1, 0.3, 2)
---local heading = quat.identity()
---
---function update(frame)
---  heading = heading:slerp(quat.look_along(vec(1, 1, 0)), frame.dt)
---  local rx, ry, rz = heading:to_euler()
---  set_model_transform(ship, 0, 1, 0, rx, ry, rz, 1, 1, 1)
---  draw_model(ship)
---end
---```

local vec = require "rille.vec"
local sqrt, sin, cos, atan2, rad, deg = math.sqrt, math.sin, math.cos, math.atan2, math.rad, math.deg
local quat = {}

---A rotation. `a * b` rotates by `b` first, and then by `a`. `q * v` returns the vector `v` of 3, rotated.
---`==` compares the components. `q` and its negative are the same rotation, so compare rotations with `Quat:angle_to`.
---@class rille.Quat
---@field x number The first component of the vector part.
---@field y number The second component of the vector part.
---@field z number The third component of the vector part.
---@field w number The scalar part.
---@operator mul(rille.Quat): rille.Quat
---@operator mul(rille.Vec): rille.Vec
local Quat = {}
Quat.__index = Quat

-- Below this, the rounding of a direction outweighs the direction.
local TINY = 1e-12

local function make(x, y, z, w) return setmetatable({ x = x, y = y, z = z, w = w }, Quat) end

local function unit(x, y, z, w)
  local length = sqrt(x * x + y * y + z * z + w * w)
  if length == 0 then return make(0, 0, 0, 1) end
  return make(x / length, y / length, z / length, w / length)
end

local function check_vector(v, name)
  if type(v) ~= "table" or not v.z then error(name .. " must be a vector of 3, got " .. tostring(v), 3) end
  return vec(v.x, v.y, v.z)
end

local function check_quat(q, name)
  if type(q) ~= "table" or not q.w then error(name .. " must be a quaternion, got " .. tostring(q), 3) end
end

local function check_number(value, name)
  if type(value) ~= "number" then error(name .. " must be a number, got " .. type(value), 3) end
  return value
end

local function perpendicular(v) return v:cross(math.abs(v.y) < 0.9 and vec(0, 1, 0) or vec(0, 0, 1)):normalized() end

---Creates a quaternion from its components. As a rotation, it must have a length of 1.
---@param x number The first component of the vector part.
---@param y number The second component of the vector part.
---@param z number The third component of the vector part.
---@param w number The scalar part.
---@return rille.Quat rotation The new quaternion.
function quat.new(x, y, z, w)
  return make(check_number(x, "x"), check_number(y, "y"), check_number(z, "z"), check_number(w, "w"))
end

---Returns the rotation that changes nothing.
---@return rille.Quat rotation A new quaternion.
function quat.identity() return make(0, 0, 0, 1) end

---Returns a rotation about x, then about y, and then about z. This is the order of `set_model_transform`.
---@param rx number The angle about the x axis, in degrees.
---@param ry number The angle about the y axis, in degrees.
---@param rz number The angle about the z axis, in degrees.
---@return rille.Quat rotation A new quaternion.
function quat.euler(rx, ry, rz)
  rx, ry, rz = rad(check_number(rx, "rx")) / 2, rad(check_number(ry, "ry")) / 2, rad(check_number(rz, "rz")) / 2
  local sx, cx, sy, cy, sz, cz = sin(rx), cos(rx), sin(ry), cos(ry), sin(rz), cos(rz)
  return make(sx * cy * cz - cx * sy * sz, cx * sy * cz + sx * cy * sz, cx * cy * sz - sx * sy * cz,
    cx * cy * cz + sx * sy * sz)
end

---Returns a rotation about an axis.
---@param axis rille.Vec The axis, of any length. The zero vector gives no rotation.
---@param degrees number The angle, anticlockwise when the axis points at you.
---@return rille.Quat rotation A new quaternion.
function quat.axis_angle(axis, degrees)
  local half = rad(check_number(degrees, "degrees")) / 2
  local part = check_vector(axis, "axis"):normalized() * sin(half)
  return unit(part.x, part.y, part.z, cos(half))
end

---Returns the shortest rotation that turns one direction into another.
---@param from rille.Vec The first direction, of any length.
---@param to rille.Vec The second direction, of any length.
---@return rille.Quat rotation A new quaternion.
function quat.between(from, to)
  from, to = check_vector(from, "from"):normalized(), check_vector(to, "to"):normalized()
  local w = 1 + from:dot(to)
  local axis = w < TINY and perpendicular(from) or from:cross(to)
  return unit(axis.x, axis.y, axis.z, w)
end

---Returns the rotation that turns the x, y and z axes into three directions. They must be a right-handed set at right angles.
---@param x rille.Vec Where the x axis goes, with a length of 1.
---@param y rille.Vec Where the y axis goes, with a length of 1.
---@param z rille.Vec Where the z axis goes, with a length of 1.
---@return rille.Quat rotation A new quaternion.
function quat.from_axes(x, y, z)
  x, y, z = check_vector(x, "x"), check_vector(y, "y"), check_vector(z, "z")
  -- Each branch is exact, and the one with the largest component loses the fewest digits.
  if x.x + y.y + z.z > 0 then return unit(y.z - z.y, z.x - x.z, x.y - y.x, 1 + x.x + y.y + z.z) end
  if x.x >= y.y and x.x >= z.z then return unit(1 + x.x - y.y - z.z, x.y + y.x, z.x + x.z, y.z - z.y) end
  if y.y >= z.z then return unit(x.y + y.x, 1 - x.x + y.y - z.z, y.z + z.y, z.x - x.z) end
  return unit(z.x + x.z, y.z + z.y, 1 - x.x - y.y + z.z, x.y - y.x)
end

---Returns the rotation that makes a model look in a direction. It turns the z axis, which is a glTF model's front.
---@param direction rille.Vec The direction, such as `target - position`. The zero vector gives no rotation.
---@param up? rille.Vec The direction that the model's top stays closest to. Default: `vec(0, 1, 0)`.
---@return rille.Quat rotation A new quaternion.
function quat.look_along(direction, up)
  local front = check_vector(direction, "direction"):normalized()
  local side = check_vector(up or vec(0, 1, 0), "up"):normalized():cross(front)
  if side:length() < TINY then return quat.between(vec(0, 0, 1), front) end
  side = side:normalized()
  return quat.from_axes(side, front:cross(side), front)
end

function Quat.__mul(a, b)
  if getmetatable(a) ~= Quat or type(b) ~= "table" or not b.z or b.w and getmetatable(b) ~= Quat then
    error("a quaternion is multiplied by a quaternion, or by a vector of 3 on its right", 2)
  end
  local x, y, z, w, bx, by, bz, bw = a.x, a.y, a.z, a.w, b.x, b.y, b.z, rawget(b, "w")
  if bw then
    return make(w * bx + x * bw + y * bz - z * by, w * by - x * bz + y * bw + z * bx, w * bz + x * by - y * bx + z * bw,
      w * bw - x * bx - y * by - z * bz)
  end
  local tx, ty, tz = 2 * (y * bz - z * by), 2 * (z * bx - x * bz), 2 * (x * by - y * bx)
  return vec(bx + w * tx + y * tz - z * ty, by + w * ty + z * tx - x * tz, bz + w * tz + x * ty - y * tx)
end

function Quat.__eq(a, b) return a.x == b.x and a.y == b.y and a.z == b.z and a.w == b.w end
function Quat.__tostring(q) return "quat(" .. table.concat({ q:unpack() }, ", ") .. ")" end

---Returns the quaternion's components.
---@return number ... The numbers x, y, z and w.
function Quat:unpack() return self.x, self.y, self.z, self.w end

---Returns the dot product of two quaternions.
---@param other rille.Quat Another quaternion.
---@return number product The sum of the components' products.
function Quat:dot(other)
  check_quat(other, "other")
  return self.x * other.x + self.y * other.y + self.z * other.z + self.w * other.w
end

---Returns the quaternion scaled to a length of 1.
---@return rille.Quat rotation A new quaternion.
function Quat:normalized() return unit(self.x, self.y, self.z, self.w) end

---Returns the rotation that undoes this one.
---@return rille.Quat rotation A new quaternion.
function Quat:inverse() return unit(-self.x, -self.y, -self.z, self.w) end

---Returns a rotation on the shortest way to another. It turns at a constant speed as the share grows.
---@param other rille.Quat The rotation at a share of 1.
---@param share number How far to go, where 0 is this rotation and 1 is the other.
---@return rille.Quat rotation A new quaternion.
function Quat:slerp(other, share)
  check_quat(other, "other")
  local dot = self:dot(other)
  local from, to = 1 - check_number(share, "share"), share
  if math.abs(dot) < 1 - TINY then
    local angle = math.acos(math.abs(dot))
    from, to = sin(from * angle), sin(to * angle)
  end
  if dot < 0 then to = -to end
  return unit(from * self.x + to * other.x, from * self.y + to * other.y, from * self.z + to * other.z,
    from * self.w + to * other.w)
end

---Returns the angle between two rotations.
---@param other rille.Quat Another rotation.
---@return number degrees From 0 to 180.
function Quat:angle_to(other)
  check_quat(other, "other")
  local _, degrees = (self:inverse() * make(other.x, other.y, other.z, other.w)):to_axis_angle()
  return degrees
end

---Returns the rotation's axis and angle.
---@return rille.Vec axis The axis, with a length of 1.
---@return number degrees From 0 to 180.
function Quat:to_axis_angle()
  local part = vec(self.x, self.y, self.z)
  local length = part:length()
  if length == 0 then return vec(1, 0, 0), 0 end
  return part / (self.w < 0 and -length or length), deg(2 * atan2(length, math.abs(self.w)))
end

---Returns the angles that `set_model_transform` and `quat.euler` take for this rotation.
---@return number rx The angle about the x axis, from -180 to 180 degrees.
---@return number ry The angle about the y axis, from -90 to 90 degrees.
---@return number rz The angle about the z axis, from -180 to 180 degrees.
function Quat:to_euler()
  local x, y, z, w = self.x, self.y, self.z, self.w
  local xx, xy, sin_y = w * w + x * x - y * y - z * z, 2 * (x * y + w * z), 2 * (w * y - x * z)
  local cos_y = sqrt(xx * xx + xy * xy)
  local ry = deg(atan2(sin_y, cos_y))
  -- A quarter turn about y lays the other two axes on each other, so one angle does for both.
  if cos_y < 1e-8 then return deg(atan2(2 * (w * x - y * z), w * w - x * x + y * y - z * z)), ry, 0 end
  return deg(atan2(2 * (y * z + w * x), w * w - x * x - y * y + z * z)), ry, deg(atan2(xy, xx))
end

return quat
