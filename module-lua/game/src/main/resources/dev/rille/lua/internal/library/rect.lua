local vec = require "rille.vec"

---A rectangle from its top left. Its right and bottom edges lie outside it, so that neighbours share no point.
---@class rille.Rect
---@field x number
---@field y number
---@field width number
---@field height number
local Rect = {}
Rect.__index = Rect

---@param x number
---@param y number
---@param width number
---@param height number
---@return rille.Rect
local function rect(x, y, width, height) return setmetatable({ x = x, y = y, width = width, height = height }, Rect) end

---@return number x, number y, number width, number height
function Rect:unpack() return self.x, self.y, self.width, self.height end

---@return rille.Vec
function Rect:center() return vec(self.x + self.width / 2, self.y + self.height / 2) end

---Clockwise from the top left.
---@return rille.Vec, rille.Vec, rille.Vec, rille.Vec
function Rect:corners()
  local right, bottom = self.x + self.width, self.y + self.height
  return vec(self.x, self.y), vec(right, self.y), vec(right, bottom), vec(self.x, bottom)
end

---@param x number
---@param y number
---@return rille.Rect
function Rect:offset(x, y) return rect(self.x + x, self.y + y, self.width, self.height) end

---@param other { x: number, y: number, width?: number, height?: number } a point or a rectangle
---@return boolean
function Rect:contains(other)
  local right, bottom = self.x + self.width, self.y + self.height
  return other.x >= self.x and other.y >= self.y and other.x < right and other.y < bottom
    and other.x + (other.width or 0) <= right and other.y + (other.height or 0) <= bottom
end

---The part that both cover, or nil.
---@param other rille.Rect
---@return rille.Rect?
function Rect:overlap(other)
  local x, y = math.max(self.x, other.x), math.max(self.y, other.y)
  local width = math.min(self.x + self.width, other.x + other.width) - x
  local height = math.min(self.y + self.height, other.y + other.height) - y
  return width > 0 and height > 0 and rect(x, y, width, height) or nil
end

return rect
