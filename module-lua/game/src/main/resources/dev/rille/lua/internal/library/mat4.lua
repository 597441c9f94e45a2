---Matrices of 4 by 4, for transforms and projections in 3D. They follow OpenGL's conventions, and angles are in degrees.
---```lua
---local mat4, quat, vec = require "rille.mat4", require "rille.quat", require "rille.vec"
---
---local tank = mat4.transform(vec(10, 0, 0), quat.euler(0, 90, 0))
---local turret = tank * mat4.translation(vec(0, 1, 0))
---local muzzle = turret * vec(0, 0, 2)
---assert(muzzle:distance(vec(12, 1, 0)) < 1e-9)
---```

local vec, quat = require "rille.vec", require "rille.quat"
local mat4 = {}

---A matrix, as a list of 16 numbers, column by column. So `m[13]`, `m[14]` and `m[15]` are its translation.
---`a * b` applies `b` first, and then `a`. `m * v` transforms a vector of 4. A vector of 3 is transformed as a point,
---which includes the division by w. `==` compares the numbers.
---@class rille.Mat4
---@operator mul(rille.Mat4): rille.Mat4
---@operator mul(rille.Vec): rille.Vec
local Mat4 = {}
Mat4.__index = Mat4

local ORIGIN, NO_ROTATION = vec(0, 0, 0), quat.identity()

local function make(numbers) return setmetatable(numbers, Mat4) end

local function check_vector(v, name)
  if type(v) ~= "table" or not v.z then error(name .. " must be a vector of 3, got " .. tostring(v), 3) end
  return v.x, v.y, v.z
end

local function check_span(low, high, names)
  if type(low) ~= "number" or type(high) ~= "number" or low == high then
    error(("%s must be two different numbers, got %s and %s"):format(names, tostring(low), tostring(high)), 3)
  end
  return high - low
end

---Creates a matrix from its numbers.
---@param numbers number[] 16 numbers, column by column. They are copied, so another matrix will do.
---@return rille.Mat4 matrix The new matrix.
function mat4.new(numbers)
  local m = {}
  for i = 1, 16 do
    m[i] = type(numbers) == "table" and #numbers == 16 and numbers[i]
    if type(m[i]) ~= "number" then error("a matrix needs a list of 16 numbers", 2) end
  end
  return make(m)
end

---Returns the matrix that changes nothing.
---@return rille.Mat4 matrix A new matrix.
function mat4.identity() return make { 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1 } end

---Returns a matrix that scales, then rotates, and then moves, as `set_model_transform` does.
---@param position rille.Vec The translation.
---@param rotation? rille.Quat The rotation. Default: none.
---@param scale? rille.Vec|number The factor for each axis, or one for all. Default: `1`.
---@return rille.Mat4 matrix A new matrix.
function mat4.transform(position, rotation, scale)
  rotation, scale = rotation or NO_ROTATION, scale or 1
  if type(rotation) ~= "table" or not rotation.w then
    error("rotation must be a quaternion, got " .. tostring(rotation), 2)
  end
  local px, py, pz = check_vector(position, "position")
  local sx, sy, sz = scale, scale, scale
  if type(scale) ~= "number" then sx, sy, sz = check_vector(scale, "scale") end
  local x, y, z, w = rotation.x, rotation.y, rotation.z, rotation.w
  return make {
    (1 - 2 * (y * y + z * z)) * sx, 2 * (x * y + w * z) * sx, 2 * (x * z - w * y) * sx, 0,
    2 * (x * y - w * z) * sy, (1 - 2 * (x * x + z * z)) * sy, 2 * (y * z + w * x) * sy, 0,
    2 * (x * z + w * y) * sz, 2 * (y * z - w * x) * sz, (1 - 2 * (x * x + y * y)) * sz, 0,
    px, py, pz, 1,
  }
end

---Returns a matrix that moves.
---@param position rille.Vec Where the origin goes.
---@return rille.Mat4 matrix A new matrix.
function mat4.translation(position) return mat4.transform(position) end

---Returns a matrix that rotates about the origin.
---@param rotation rille.Quat The rotation.
---@return rille.Mat4 matrix A new matrix.
function mat4.rotation(rotation) return mat4.transform(ORIGIN, rotation) end

---Returns a matrix that scales.
---@param scale rille.Vec|number The factor for each axis, or one for all.
---@return rille.Mat4 matrix A new matrix.
function mat4.scaling(scale) return mat4.transform(ORIGIN, nil, scale) end

---Returns a camera's view matrix. It moves the eye to the origin, and the target onto the negative z axis.
---@param eye rille.Vec The camera's position.
---@param target rille.Vec The point that it looks at.
---@param up? rille.Vec The direction that is up in the picture. Default: `vec(0, 1, 0)`.
---@return rille.Mat4 matrix A new matrix.
function mat4.look_at(eye, target, up)
  eye, target = vec(check_vector(eye, "eye")), vec(check_vector(target, "target"))
  local turn = quat.look_along(eye - target, up and vec(check_vector(up, "up"))):inverse()
  return mat4.transform(turn * -eye, turn)
end

---Returns a perspective projection. It maps what the camera sees to the range from -1 to 1 on each axis.
---@param fovy number The vertical field of view, in degrees between 0 and 180.
---@param aspect number The picture's width divided by its height.
---@param near number The distance of the near plane.
---@param far number The distance of the far plane, which may be `math.huge`.
---@return rille.Mat4 matrix A new matrix.
function mat4.perspective(fovy, aspect, near, far)
  if not (type(fovy) == "number" and fovy > 0 and fovy < 180) then
    error("fovy must be between 0 and 180 degrees, got " .. tostring(fovy), 2)
  end
  if not (type(aspect) == "number" and aspect > 0) then error("aspect must be above 0, got " .. tostring(aspect), 2) end
  local zoom, depth = 1 / math.tan(math.rad(fovy) / 2), check_span(near, far, "near and far")
  local z = -1 - 2 * near / depth
  return make { zoom / aspect, 0, 0, 0, 0, zoom, 0, 0, 0, 0, z, -1, 0, 0, (z - 1) * near, 0 }
end

---Returns an orthographic projection. It maps a box to the range from -1 to 1 on each axis.
---@param left number The x of the box's left side.
---@param right number The x of its right side.
---@param bottom number The y of its bottom.
---@param top number The y of its top.
---@param near number The distance of the near plane.
---@param far number The distance of the far plane.
---@return rille.Mat4 matrix A new matrix.
function mat4.orthographic(left, right, bottom, top, near, far)
  local width, height = check_span(left, right, "left and right"), check_span(bottom, top, "bottom and top")
  local depth = check_span(near, far, "near and far")
  return make {
    2 / width, 0, 0, 0, 0, 2 / height, 0, 0, 0, 0, -2 / depth, 0,
    -(left + right) / width, -(bottom + top) / height, -(near + far) / depth, 1,
  }
end

local function apply(m, x, y, z, w)
  return m[1] * x + m[5] * y + m[9] * z + m[13] * w, m[2] * x + m[6] * y + m[10] * z + m[14] * w,
    m[3] * x + m[7] * y + m[11] * z + m[15] * w, m[4] * x + m[8] * y + m[12] * z + m[16] * w
end

function Mat4.__mul(a, b)
  local is_matrix = getmetatable(b) == Mat4
  if getmetatable(a) ~= Mat4 or not is_matrix and (getmetatable(b) ~= getmetatable(ORIGIN) or not b.z) then
    error("a matrix is multiplied by a matrix, or by a vector of 3 or 4 on its right", 2)
  end
  if is_matrix then
    local m = mat4.identity()
    for i = 1, 13, 4 do m[i], m[i + 1], m[i + 2], m[i + 3] = apply(a, b[i], b[i + 1], b[i + 2], b[i + 3]) end
    return m
  end
  local given_w = rawget(b, "w")
  local x, y, z, w = apply(a, b.x, b.y, b.z, given_w or 1)
  return given_w and vec(x, y, z, w) or vec(x / w, y / w, z / w)
end

function Mat4.__eq(a, b)
  for i = 1, 16 do
    if a[i] ~= b[i] then return false end
  end
  return true
end

function Mat4.__tostring(m) return "mat4(" .. table.concat(m, ", ") .. ")" end

---Returns the matrix's numbers.
---@return number ... 16 numbers, column by column.
function Mat4:unpack() return table.unpack(self, 1, 16) end

---Transforms a direction. It is rotated and scaled, but not moved.
---@param direction rille.Vec A vector of 3.
---@return rille.Vec direction A new vector.
function Mat4:transform_direction(direction)
  local x, y, z = check_vector(direction, "direction")
  x, y, z = apply(self, x, y, z, 0)
  return vec(x, y, z)
end

---Returns the matrix with its rows and columns swapped.
---@return rille.Mat4 matrix A new matrix.
function Mat4:transposed()
  local a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p = self:unpack()
  return make { a, e, i, m, b, f, j, n, c, g, k, o, d, h, l, p }
end

-- Returns the inverse times the determinant, and the determinant. Each pair of letters is a minor of 2 by 2.
local function adjugate(matrix)
  local a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p = matrix:unpack()
  local af, ag, ah = a * f - b * e, a * g - c * e, a * h - d * e
  local bg, bh, ch = b * g - c * f, b * h - d * f, c * h - d * g
  local ij, ik, il = i * n - j * m, i * o - k * m, i * p - l * m
  local jo, jp, kp = j * o - k * n, j * p - l * n, k * p - l * o
  return {
    f * kp - g * jp + h * jo, c * jp - b * kp - d * jo, n * ch - o * bh + p * bg, k * bh - j * ch - l * bg,
    g * il - e * kp - h * ik, a * kp - c * il + d * ik, o * ah - m * ch - p * ag, i * ch - k * ah + l * ag,
    e * jp - f * il + h * ij, b * il - a * jp - d * ij, m * bh - n * ah + p * af, j * ah - i * bh - l * af,
    f * ik - e * jo - g * ij, a * jo - b * ik + c * ij, n * ag - m * bg - o * af, i * bg - j * ag + k * af,
  }, af * kp - ag * jp + ah * jo + bg * il - bh * ik + ch * ij
end

---Returns the matrix's determinant.
---@return number determinant It is negative for a transform that mirrors, and 0 for one that flattens.
function Mat4:determinant() return (select(2, adjugate(self))) end

---Returns the matrix that undoes this one.
---@return rille.Mat4? matrix A new matrix, or nil if the determinant is 0.
function Mat4:inverse()
  local m, determinant = adjugate(self)
  if determinant == 0 then return nil end
  for i = 1, 16 do m[i] = m[i] / determinant end
  return make(m)
end

---Splits the matrix into the arguments of `mat4.transform`. A shear or a projection is lost.
---@return rille.Vec position The translation.
---@return rille.Quat rotation The rotation.
---@return rille.Vec scale The factor for each axis. If the matrix mirrors, x is negative.
function Mat4:decompose()
  local x, y, z = vec(self[1], self[2], self[3]), vec(self[5], self[6], self[7]), vec(self[9], self[10], self[11])
  local sign = x:cross(y):dot(z) < 0 and -1 or 1
  return vec(self[13], self[14], self[15]), quat.from_axes(x:normalized() * sign, y:normalized(), z:normalized()),
    vec(x:length() * sign, y:length(), z:length())
end

return mat4
