---Ready 3D cameras: a first-person view, and a camera that follows a character. The mouse and the right stick turn them.
---```lua
---local cameras = require "rille.cameras"
---local view = cameras.first_person()
---local x, z = 0, 5
---
---function update(frame)
---  local dx, dz = view:walk_direction()
---  x, z = x + 4 * dx * frame.dt, z + 4 * dz * frame.dt
---  view:update(frame.dt, x, 1.7, z)
---  draw_grid(20)
---end
---```

local host = ...
local sin, cos, rad, exp, sqrt, min, max = math.sin, math.cos, math.rad, math.exp, math.sqrt, math.min, math.max
local cameras = {}

---A camera's controls, from `cameras.first_person` or `cameras.follow`. Each field is also an option of those functions.
---You can change the fields at any time.
---@class rille.View
---@field yaw? number The heading, in degrees anticlockwise from above. The default, 0, looks along -z.
---@field pitch? number The angle above level, in degrees. By default it is 0, or -20 for a follow camera.
---@field min_pitch? number The lowest pitch. By default it is -89.
---@field max_pitch? number The highest pitch. By default it is 89, or 30 for a follow camera.
---@field mouse? boolean False to ignore the mouse.
---@field sensitivity? number The degrees that the mouse turns for each of the window's pixels, whatever the virtual size. By default it is 0.15.
---@field pad? integer|false The gamepad's index, or false for none. By default it is 0.
---@field stick_speed? number The degrees a second that the stick turns at most. By default it is 180.
---@field invert_y? boolean True to look down when the mouse or the stick moves up.
---@field smoothing? number The seconds by which the camera trails. By default it is 0, or 0.12 for a follow camera. A first-person view smooths only its height, for stairs.
---@field height? number How far the eyes, or the point that is followed, are above the position. By default it is 0, or 1 for a follow camera.
---@field camera? integer|rille.Camera3d The camera to move. By default it is the active one.
---@field distance? number A follow camera's distance. By default it is 6.
---@field walls? integer|table A model, or a list of models, that a follow camera stays in front of.
---@field radius? number The room that a follow camera keeps from walls. By default it is 0.3.
---@field swing? number The seconds in which a follow camera gets most of the way behind a heading. By default it is 0.5.
---@field package follows boolean
---@field package last? number[] The position at the last update.
---@field package lag number[] How far the smoothed position is from that.
---@field package share number How much of its distance the walls leave a follow camera.
local View = {}
View.__index = View

local FIRST_PERSON = {
  yaw = 0, pitch = 0, min_pitch = -89, max_pitch = 89, mouse = true, sensitivity = 0.15, pad = 0, stick_speed = 180,
  invert_y = false, smoothing = 0, height = 0, camera = false,
}
local FOLLOW = {
  pitch = -20, max_pitch = 30, smoothing = 0.12, height = 1, distance = 6, walls = false, radius = 0.3, swing = 0.5,
}
for name, value in pairs(FIRST_PERSON) do
  if FOLLOW[name] == nil then FOLLOW[name] = value end
end

-- The seconds in which a follow camera gets most of the way back out, once a wall is gone.
local RETURN_TIME = 0.25
-- A follow camera that walls bring nearer than this to the character rises over its head.
local HEAD_ROOM = 1
-- Rays go to the camera, and to its right, left, top and bottom.
local PROBES = { { 0, 0 }, { 1, 0 }, { -1, 0 }, { 0, 1 }, { 0, -1 } }

local function check_number(value, name, level)
  if type(value) ~= "number" or value - value ~= 0 then
    error(("%s must be a finite number, got %s"):format(name, type(value) == "number" and value or type(value)), level)
  end
end

local function handle_of(value) return type(value) == "table" and value.handle or value end

local function names_of(defaults)
  local names = {}
  for name in pairs(defaults) do names[#names + 1] = name end
  table.sort(names)
  return table.concat(names, ", ")
end

local function create(defaults, options)
  if type(options) ~= "table" then error("a table of options expected, got " .. type(options), 3) end
  local view = { follows = defaults == FOLLOW, lag = { 0, 0, 0 }, share = 1 }
  for name, value in pairs(defaults) do view[name] = value end
  for name, value in pairs(options) do
    if defaults[name] == nil then error(("no option '%s'; there are %s"):format(name, names_of(defaults)), 3) end
    if type(defaults[name]) == "number" and (value or name ~= "pad") then check_number(value, name, 4) end
    view[name] = value
  end
  return view
end

---Creates a first-person view.
---@param options? rille.View The fields to set. Default: none.
---@return rille.View view The new view.
function cameras.first_person(options) return setmetatable(create(FIRST_PERSON, options or {}), View) end

---Creates a camera that circles a character, trails it smoothly, and stays in front of walls.
---@param options? rille.View The fields to set. Default: none.
---@return rille.View view The new view.
function cameras.follow(options) return setmetatable(create(FOLLOW, options or {}), View) end

---Turns the view, within its limits. `View:update` calls this for the mouse and the stick.
---@param yaw number The degrees to turn left.
---@param pitch? number The degrees to turn up. Default: 0.
function View:turn(yaw, pitch)
  check_number(yaw, "yaw", 3)
  check_number(pitch or 0, "pitch", 3)
  self.yaw = (self.yaw + yaw + 180) % 360 - 180
  self.pitch = max(self.min_pitch, min(self.max_pitch, self.pitch + (pitch or 0)))
end

---Returns the direction in which the view looks, for aiming or flying.
---@return number ... The x, y and z of the direction, which has a length of 1.
function View:direction()
  local yaw, pitch = rad(self.yaw), rad(self.pitch)
  return -sin(yaw) * cos(pitch), sin(pitch), -cos(yaw) * cos(pitch)
end

local function stick(view, axis) return view.pad and get_gamepad_axis(view.pad, axis) or 0 end

local function held(key, arrow) return (is_key_down(key) or is_key_down(arrow)) and 1 or 0 end

---Turns a movement relative to the view into a level direction in the world.
---With no arguments, it reads W, A, S and D, the arrow keys and the left stick.
---@param right? number From -1 for left to 1 for right. Default: the player's input.
---@param forward? number From -1 for back to 1 for forward. Default: the player's input.
---@return number ... The x and z of the direction. Its length is at most 1, so a diagonal is no faster.
function View:walk_direction(right, forward)
  if right == nil and forward == nil then
    right = held(KEY_D, KEY_RIGHT) - held(KEY_A, KEY_LEFT) + stick(self, GAMEPAD_AXIS_LEFT_X)
    forward = held(KEY_W, KEY_UP) - held(KEY_S, KEY_DOWN) - stick(self, GAMEPAD_AXIS_LEFT_Y)
  end
  check_number(right, "right", 3)
  check_number(forward, "forward", 3)
  local yaw, length = rad(self.yaw), max(1, sqrt(right * right + forward * forward))
  return (right * cos(yaw) - forward * sin(yaw)) / length, (-right * sin(yaw) - forward * cos(yaw)) / length
end

---Makes the next update jump to its position with no smoothing. Call it when the character teleports.
function View:snap() self.last, self.lag, self.share = nil, { 0, 0, 0 }, 1 end

local function look(view, dt)
  local right = stick(view, GAMEPAD_AXIS_RIGHT_X) * view.stick_speed * dt
  local down = stick(view, GAMEPAD_AXIS_RIGHT_Y) * view.stick_speed * dt
  if view.mouse then
    local dx, dy = host.window_mouse_delta()
    right, down = right + dx * view.sensitivity, down + dy * view.sensitivity
  end
  view:turn(-right, view.invert_y and down or -down)
end

local function remaining(dt, seconds) return seconds > 0 and exp(-dt / seconds) or 0 end

-- The exact solution for a steady movement since the last update. Blending towards the new position would trail
-- farther at a high frame rate than at a low one.
local function trail(view, axis, position, dt)
  local moved, left = position - view.last[axis], remaining(dt, view.smoothing)
  local behind = dt > 0 and max(0, view.smoothing) * (1 - left) / dt or left
  view.last[axis], view.lag[axis] = position, view.lag[axis] * left - moved * behind
  return view.lag[axis]
end

local function wall_handles(walls)
  walls = handle_of(walls)
  if type(walls) ~= "table" then return walls end
  local handles = {}
  for i, wall in ipairs(walls) do handles[i] = handle_of(wall) end
  return handles
end

-- Returns how much of the way from x, y, z to the camera is free of walls.
local function free_share(view, walls, x, y, z, dx, dy, dz)
  local length, radius = sqrt(dx * dx + dy * dy + dz * dz), view.radius
  if not walls or length == 0 then return 1 end
  local yaw, pitch, beyond = rad(view.yaw), rad(view.pitch), 1 + radius / length
  local share = 1
  for _, probe in ipairs(PROBES) do
    local right, up = probe[1] * radius, probe[2] * radius
    local px = dx + right * cos(yaw) + up * sin(yaw) * sin(pitch)
    local py = dy + up * cos(pitch)
    local pz = dz - right * sin(yaw) + up * cos(yaw) * sin(pitch)
    local reach = sqrt(px * px + py * py + pz * pz)
    local hit = raycast_models(walls, x, y, z, px, py, pz, reach * beyond)
    if hit.hit then share = min(share, (hit.distance - radius) / reach) end
  end
  return max(0, share)
end

local ball = {}

-- Rays slip past corners, so the camera is also pushed out of the walls as a ball. Then it rises, up to a ceiling.
local function make_room(view, walls, x, y, z, rise)
  ball.x, ball.y, ball.z, ball.radius = x, y, z, max(0.001, view.radius)
  -- A ball that does not rise at all would be pulled down to a floor that is near.
  move_capsule(ball, walls, 0, max(1e-9, rise), 0)
  return ball.x, ball.y, ball.z
end

---Reads the mouse and the stick, and moves the camera. Call it once in each frame, after the character has moved.
---@param dt number The frame's length, in seconds.
---@param x number The character's position, in world units.
---@param y number The character's position. The `height` field is added to it.
---@param z number The character's position.
---@param heading? number A rotation about y, in degrees, as a model has. The view swings to look the way that the model faces. Default: none.
function View:update(dt, x, y, z, heading)
  check_number(dt, "dt", 3)
  check_number(x, "x", 3)
  check_number(y, "y", 3)
  check_number(z, "z", 3)
  if heading then
    check_number(heading, "heading", 3)
    self:turn(((heading - self.yaw) % 360 - 180) * (self.last and 1 - remaining(dt, self.swing or 0) or 1))
  end
  look(self, dt)
  y = y + self.height
  self.last = self.last or { x, y, z }
  local fx, fy, fz = self:direction()
  local distance = self.follows and self.distance or 0
  local dx, dy, dz = 0, trail(self, 2, y, dt) - fy * distance, 0
  local walls = self.follows and wall_handles(self.walls)
  if self.follows then
    dx, dz = trail(self, 1, x, dt) - fx * distance, trail(self, 3, z, dt) - fz * distance
    -- The rays start at the character, because the smoothed position cuts corners and may be inside a wall.
    local free = free_share(self, walls, x, y, z, dx, dy, dz)
    self.share = free - max(0, free - self.share) * remaining(dt, RETURN_TIME)
  end
  x, y, z = x + dx * self.share, y + dy * self.share, z + dz * self.share
  if walls then
    local wanted = dx * dx + dy * dy + dz * dz
    local missing = min(HEAD_ROOM ^ 2, wanted) - wanted * self.share ^ 2
    x, y, z = make_room(self, walls, x, y, z, sqrt(max(0, missing)))
  end
  local camera, ahead = handle_of(self.camera) or get_active_camera3d(), max(1, distance * self.share)
  set_camera3d_position(camera, x, y, z)
  set_camera3d_target(camera, x + fx * ahead, y + fy * ahead, z + fz * ahead)
  set_camera3d_rotation(camera, self.pitch, self.yaw, 0)
end

return cameras
