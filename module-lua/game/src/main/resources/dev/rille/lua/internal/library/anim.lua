---Animation from sprite sheets.
local anim = {}

---@alias rille.Cell { x: number, y: number, width: number, height: number }

---@class rille.Grid
local Grid = {}
Grid.__index = Grid

---The border lies before each frame, on its left and above it.
---@param width number
---@param height number
---@param options? { left?: number, top?: number, border?: number }
---@return rille.Grid
function anim.grid(width, height, options)
  options = options or {}
  return setmetatable({
    width = width, height = height, left = options.left or 0, top = options.top or 0, border = options.border or 0,
  }, Grid)
end

local function span(range)
  local from, to = tostring(range):match("^%s*(%d+)%s*%-?%s*(%d*)%s*$")
  if not from then error("a number or a range such as '0-7' expected, got " .. tostring(range), 3) end
  from, to = tonumber(from), tonumber(to) or tonumber(from)
  return from, to, to < from and -1 or 1
end

---Takes columns and rows in turn, counted from 0, as in frames("0-7", 0, "6-1", 0).
---@param ... integer|string
---@return rille.Cell[]
function Grid:frames(...)
  local frames = {}
  for i = 1, select("#", ...), 2 do
    local columns, rows = select(i, ...)
    local first_column, last_column, across = span(columns)
    local first_row, last_row, down = span(rows)
    for row = first_row, last_row, down do
      for column = first_column, last_column, across do
        frames[#frames + 1] = {
          x = self.left + column * (self.width + self.border) + self.border,
          y = self.top + row * (self.height + self.border) + self.border,
          width = self.width, height = self.height,
        }
      end
    end
  end
  return frames
end

---@class rille.Animation
---@field index integer the current frame, from 1
---@field time number
---@field duration number
---@field paused boolean
---@field finished boolean
---@field flip_x boolean
---@field flip_y boolean
local Animation = {}
Animation.__index = Animation

---on_finish is called when a one-shot ends, or after an update in which a loop came round.
---@param frames rille.Cell[]
---@param seconds number|number[] for every frame, or for each
---@param options? { loop?: boolean, on_finish?: fun(animation: rille.Animation) }
---@return rille.Animation
function anim.new(frames, seconds, options)
  options = options or {}
  if #frames == 0 then error("an animation needs a frame", 2) end
  local ends = {}
  for i = 1, #frames do
    local length = type(seconds) == "table" and seconds[i] or seconds
    if type(length) ~= "number" or length <= 0 then error("frame " .. i .. " needs a duration above 0", 2) end
    ends[i] = (ends[i - 1] or 0) + length
  end
  return setmetatable({
    frames = frames, ends = ends, duration = ends[#ends], loop = options.loop ~= false, on_finish = options.on_finish,
    index = 1, time = 0, paused = false, finished = false, flip_x = false, flip_y = false,
  }, Animation)
end

local TOLERANCE = 1e-9

---@param time number
function Animation:seek(time)
  self.finished = not self.loop and time + TOLERANCE >= self.duration
  self.time = self.loop and time - math.floor((time + TOLERANCE) / self.duration) * self.duration
    or math.max(0, math.min(time, self.duration))
  self.index = 1
  while self.index < #self.ends and self.time + TOLERANCE >= self.ends[self.index] do self.index = self.index + 1 end
end

---@param dt number
function Animation:update(dt)
  if self.paused or self.finished then return end
  local time = self.time + dt
  self:seek(time)
  if self.on_finish and time + TOLERANCE >= self.duration then self:on_finish() end
end

function Animation:pause() self.paused = true end

function Animation:resume() self.paused = false end

---Shows the current frame, with the flips, on a sprite.
---@param sprite integer|rille.Sprite2d
function Animation:apply(sprite)
  local handle, frame = type(sprite) == "table" and sprite.handle or sprite, self.frames[self.index]
  set_sprite2d_frame(handle, frame.x, frame.y, frame.width, frame.height)
  set_sprite2d_flip(handle, self.flip_x, self.flip_y)
end

return anim
