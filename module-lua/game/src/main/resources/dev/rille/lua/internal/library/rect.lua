---Rectangles for layout and hit tests. The module is the function `rect`.
---A rectangle is also a shape for `check_collision`, which tests it against circles, segments and polygons.
---```lua
---local rect = require "rille.rect"
---local button = rect(300, 250, 200, 100)
---
---function update(frame)
---  local x, y, width, height = button:unpack()
---  draw_rectangle(x, y, width, height, button:contains(frame.mouse) and COLOR_GOLD or COLOR_GRAY)
---end
---```

local vec = require "rille.vec"

---A rectangle. Its right and bottom edges lie outside it, so two rectangles side by side share no point.
---@class rille.Rect
---@field x number The left edge.
---@field y number The top edge.
---@field width number The width.
---@field height number The height.
local Rect = {}
Rect.__index = Rect

---Creates a rectangle.
---@param x number The left edge.
---@param y number The top edge.
---@param width number The width.
---@param height number The height.
---@return rille.Rect rectangle The new rectangle.
local function rect(x, y, width, height) return setmetatable({ x = x, y = y, width = width, height = height }, Rect) end

---Returns the rectangle's four numbers, in the order that the drawing functions take them.
---@return number x The left edge.
---@return number y The top edge.
---@return number width The width.
---@return number height The height.
function Rect:unpack() return self.x, self.y, self.width, self.height end

---Returns the rectangle's centre.
---@return rille.Vec center A new vector.
function Rect:center() return vec(self.x + self.width / 2, self.y + self.height / 2) end

---Returns the rectangle's corners, clockwise from the top left.
---@return rille.Vec top_left A new vector.
---@return rille.Vec top_right A new vector.
---@return rille.Vec bottom_right A new vector.
---@return rille.Vec bottom_left A new vector.
function Rect:corners()
  local right, bottom = self.x + self.width, self.y + self.height
  return vec(self.x, self.y), vec(right, self.y), vec(right, bottom), vec(self.x, bottom)
end

---Returns a moved copy of the rectangle.
---@param x number The distance to the right.
---@param y number The distance down.
---@return rille.Rect moved A new rectangle.
function Rect:offset(x, y) return rect(self.x + x, self.y + y, self.width, self.height) end

---Returns whether a point or another rectangle lies wholly inside the rectangle.
---@param other { x: number, y: number, width?: number, height?: number } The point or the rectangle.
---@return boolean inside True if it lies inside.
function Rect:contains(other)
  local right, bottom = self.x + self.width, self.y + self.height
  return other.x >= self.x and other.y >= self.y and other.x < right and other.y < bottom
    and other.x + (other.width or 0) <= right and other.y + (other.height or 0) <= bottom
end

---Returns the area that two rectangles share.
---@param other rille.Rect The other rectangle.
---@return rille.Rect? shared A new rectangle, or nil if they do not overlap.
function Rect:overlap(other)
  local x, y = math.max(self.x, other.x), math.max(self.y, other.y)
  local width = math.min(self.x + self.width, other.x + other.width) - x
  local height = math.min(self.y + self.height, other.y + other.height) - y
  return width > 0 and height > 0 and rect(x, y, width, height) or nil
end

return rect
