---Animation from sprite sheets. A grid cuts a sheet into frames, and an animation steps through them.
---`anim.from_sheet` takes the frames, their durations and their tags from an Aseprite file.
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

---Makes a 2D sprite or a billboard show the animation's current frame, with its flips.
---@param sprite integer|rille.Sprite2d|rille.Sprite3d A sprite of the sheet's image.
function Animation:apply(sprite)
  local handle, frame = type(sprite) == "table" and sprite.handle or sprite, self.frames[self.index]
  local set_frame, set_flip = set_sprite2d_frame, set_sprite2d_flip
  if is_sprite3d(handle) then set_frame, set_flip = set_sprite3d_frame, set_sprite3d_flip end
  set_frame(handle, frame.x, frame.y, frame.width, frame.height)
  set_flip(handle, self.flip_x, self.flip_y)
end

---An animation of an Aseprite file, from `anim.from_sheet`. It follows edits of the file.
---@class rille.SheetAnimation: rille.Animation
---@field sheet integer The sheet that it plays.
---@field tag? string The tag that it plays, or nil if it plays all frames.
---@field origin_x? number The point that `draw` puts at its position, and flips about, in pixels from the frame's left edge. If it is nil, the frame's left edge is there, flipped or not.
---@field origin_y? number The same point, in pixels from the frame's top edge.
local SheetAnimation = setmetatable({}, Animation)
SheetAnimation.__index = SheetAnimation

-- Sets the fields that follow from the frames, and returns the time at which each frame ends.
local function measure(self, frames, loops)
  local ends = {}
  for i = 1, #frames do ends[i] = (ends[i - 1] or 0) + frames[i].duration end
  self.duration = ends[#ends]
  if self.chosen_loop == nil then self.loop = loops else self.loop = self.chosen_loop end
  return ends
end

-- Reads the frames at their first use, and after an edit of the file or of the script that named the sheet and the tag.
local function refresh(self)
  local known, version = self.frames, get_sheet_version(self.sheet)
  if known and known.version == version and known.tag == self.tag and known.sheet == self.sheet then return end
  local found, frames, loops = pcall(get_sheet_frames, self.sheet, self.tag)
  -- A tag that an edit has removed must not stop the game.
  if not found then frames, loops = get_sheet_frames(self.sheet) end
  frames.version, frames.tag, frames.sheet = version, self.tag, self.sheet
  -- With metatables of their own, a reload of the script never merges the lists of two tags.
  self.frames, self.ends = setmetatable(frames, {}), setmetatable(measure(self, frames, loops), {})
  local had_finished = self.finished
  Animation.seek(self, had_finished and self.duration or self.time)
  -- If the edit has cut the end off, the next update finishes the animation and tells the game.
  self.finished = self.finished and had_finished
end

local function start(self, tag, options)
  local found, frames, loops = pcall(get_sheet_frames, self.sheet, tag)
  if not found then error(frames:match("%((.*)%)$") or frames, 3) end
  self.tag, self.chosen_loop, self.on_finish = tag, options and options.loop, options and options.on_finish
  self.frames, self.index, self.time, self.finished = nil, 1, 0, false
  measure(self, frames, loops)
end

---Creates an animation from an Aseprite file. A tag loops, unless it has a repeat count in the editor.
---@param sheet string|integer|rille.Sheet The file's path, or a sheet from `load_sheet`.
---@param tag? string The name of the tag to play. Default: all frames.
---@param options? rille.AnimationOptions What happens at the end. Default: what the tag says.
---@return rille.SheetAnimation animation The new animation.
function anim.from_sheet(sheet, tag, options)
  if type(tag) == "table" and options == nil then tag, options = nil, tag end
  if type(sheet) == "table" then sheet = sheet.handle elseif type(sheet) == "string" then sheet = load_sheet(sheet) end
  local self = setmetatable({
    sheet = sheet, paused = false, flip_x = false, flip_y = false,
  }, SheetAnimation)
  start(self, tag, options)
  return self
end

---Starts another tag from its beginning. It does nothing if this is the current tag, so you can call it in every frame.
---@param tag? string The name of the tag to play. Default: all frames.
---@param options? rille.AnimationOptions What happens at this tag's end. Default: what the tag says.
function SheetAnimation:play(tag, options)
  if tag ~= self.tag then start(self, tag, options) end
end

---Moves the animation to a position. `seek(0)` plays a finished tag again.
---@param time number The time from the tag's start, in seconds.
function SheetAnimation:seek(time)
  refresh(self)
  Animation.seek(self, time)
end

---Advances the animation. Call it once in each frame.
---@param dt number The time that has passed, in seconds.
function SheetAnimation:update(dt)
  refresh(self)
  Animation.update(self, dt)
end

---Returns the frame that the animation shows now.
---@return table frame A `SheetFrame`, with its `number` in the file and the `cel_data` of its cels.
function SheetAnimation:frame()
  refresh(self)
  return self.frames[self.index]
end

---Returns where the origin is in the frame as it is drawn.
---@param self rille.SheetAnimation The animation.
---@param frame table Its current frame.
---@return number x The distance from the left, in pixels.
---@return number y The distance from the top, in pixels.
local function origin(self, frame)
  local x, y = self.origin_x, self.origin_y
  return x and self.flip_x and frame.width - x or x or 0, y and self.flip_y and frame.height - y or y or 0
end

---Draws the current frame, with its flips.
---@param x number The position of the origin, in pixels. By default the origin is the frame's top left corner.
---@param y number The position of the origin, in pixels.
---@param scale? number The factor by which the size is multiplied. Default: `1`.
---@param rotation? number The rotation about the origin, in degrees clockwise. Default: `0`.
---@param tint? integer The colour by which the pixels are multiplied. Default: `COLOR_WHITE`.
function SheetAnimation:draw(x, y, scale, rotation, tint)
  local frame = self:frame()
  local width, height = frame.width, frame.height
  local origin_x, origin_y = origin(self, frame)
  scale = scale or 1
  draw_texture_part(get_sheet_texture(self.sheet), frame.x, frame.y,
    self.flip_x and -width or width, self.flip_y and -height or height,
    x, y, width * scale, height * scale, origin_x * scale, origin_y * scale, rotation, tint)
end

---Makes a 2D sprite or a billboard show the current frame, with its flips. The sprite gets the sheet's texture, and keeps its own origin.
---@param sprite integer|rille.Sprite2d|rille.Sprite3d Any 2D sprite or billboard.
function SheetAnimation:apply(sprite)
  refresh(self)
  local handle = type(sprite) == "table" and sprite.handle or sprite
  local set_texture = is_sprite3d(handle) and set_sprite3d_texture or set_sprite2d_texture
  set_texture(handle, get_sheet_texture(self.sheet))
  Animation.apply(self, sprite)
end

---Returns where a slice is in the current frame, such as a hit box. It is measured from the origin, and the flips mirror it.
---@param name string The slice's name.
---@return table? slice A `SheetSlice`, or nil if the current frame has no slice of this name.
function SheetAnimation:slice(name)
  local frame = self:frame()
  local slice = get_sheet_slice(self.sheet, name, frame.number)
  if not slice then return nil end
  if self.flip_x then
    slice.x, slice.pivot_x = frame.width - slice.x - slice.width, slice.pivot_x and slice.width - slice.pivot_x
  end
  if self.flip_y then
    slice.y, slice.pivot_y = frame.height - slice.y - slice.height, slice.pivot_y and slice.height - slice.pivot_y
  end
  local origin_x, origin_y = origin(self, frame)
  slice.x, slice.y = slice.x - origin_x, slice.y - origin_y
  return slice
end

return anim
