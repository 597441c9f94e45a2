---Animation from sprite sheets. A grid cuts a sheet into frames, and an animation steps through them.
---```lua
---local anim = require "rille.anim"
---local sprite = create_sprite2d("assets/sprites/star.png")
---local twinkle = anim.new(anim.grid(64, 64):frames("0-1", "0-1"), 0.2)
---
---function update(frame)
---  twinkle:update(frame.dt)
---  twinkle:apply(sprite)
---  draw_sprite2d(sprite)
---end
---```

local anim = {}

---One frame of a sprite sheet, in the sheet's pixels.
---@alias rille.Cell { x: number, y: number, width: number, height: number }

---The options of `anim.grid`.
---@class rille.GridOptions
---@field left? number The margin at the left of the sheet, in pixels. Default: `0`.
---@field top? number The margin at the top of the sheet, in pixels. Default: `0`.
---@field border? number The gap at the left of each frame and above it, in pixels. Default: `0`.

---The options of `anim.new`.
---@class rille.AnimationOptions
---@field loop? boolean True to repeat, false to stop at the last frame. Default: `true`.
---@field on_finish? fun(animation: rille.Animation) Called at the end, or after each loop. Default: `nil`.

---A sprite sheet's layout, from `anim.grid`.
---@class rille.Grid
local Grid = {}
Grid.__index = Grid

---Creates a grid that describes a sprite sheet whose frames all have the same size.
---@param width number The width of one frame, in pixels.
---@param height number The height of one frame, in pixels.
---@param options? rille.GridOptions The sheet's margins and spacing. Default: none.
---@return rille.Grid grid The new grid.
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

---Returns frames of the grid, row by row. For example, `grid:frames("0-7", 0, "6-1", 0)` goes forth and back.
---@param ... integer|string Pairs of a column and a row, counted from 0. Each is a number or a range such as `"0-7"`.
---@return rille.Cell[] frames The frames, for `anim.new`.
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

---A sequence of frames with a current position, from `anim.new`.
---@class rille.Animation
---@field index integer The current frame, counted from 1.
---@field time number The current position, in seconds.
---@field duration number The length of all frames together, in seconds.
---@field paused boolean True after `Animation:pause`.
---@field finished boolean True once an animation that does not loop has ended.
---@field flip_x boolean Set it to true to swap left and right.
---@field flip_y boolean Set it to true to swap top and bottom.
local Animation = {}
Animation.__index = Animation

---Creates an animation, which starts at its first frame.
---@param frames rille.Cell[] The frames, usually from `Grid:frames`.
---@param seconds number|number[] How long every frame lasts, or a list with a time for each frame.
---@param options? rille.AnimationOptions What happens at the end. Default: it loops.
---@return rille.Animation animation The new animation.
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

---Moves the animation to a position. The position wraps around if the animation loops, and is clamped otherwise.
---@param time number The time from the start, in seconds.
function Animation:seek(time)
  self.finished = not self.loop and time + TOLERANCE >= self.duration
  self.time = self.loop and time - math.floor((time + TOLERANCE) / self.duration) * self.duration
    or math.max(0, math.min(time, self.duration))
  self.index = 1
  while self.index < #self.ends and self.time + TOLERANCE >= self.ends[self.index] do self.index = self.index + 1 end
end

---Advances the animation. Call it once in each frame.
---@param dt number The time that has passed, in seconds.
function Animation:update(dt)
  if self.paused or self.finished then return end
  local time = self.time + dt
  self:seek(time)
  if self.on_finish and time + TOLERANCE >= self.duration then self:on_finish() end
end

---Pauses the animation on its current frame.
function Animation:pause() self.paused = true end

---Resumes the animation after `Animation:pause`.
function Animation:resume() self.paused = false end

---Makes a 2D sprite show the animation's current frame, with its flips.
---@param sprite integer|rille.Sprite2d A sprite of the sheet's image.
function Animation:apply(sprite)
  local handle, frame = type(sprite) == "table" and sprite.handle or sprite, self.frames[self.index]
  set_sprite2d_frame(handle, frame.x, frame.y, frame.width, frame.height)
  set_sprite2d_flip(handle, self.flip_x, self.flip_y)
end

return anim
