-- Scrolling, for columns and lists. A node shows `view_height` pixels from `view_y`, and has `overflow` more.

local paint = require "rille.ui.paint"
local theme = require "rille.ui.theme"

local scroll = {}

---@return boolean moved
function scroll.to(node, offset)
  local before = node.scroll
  node.scroll = math.max(0, math.min(node.overflow, math.floor(offset + 0.5)))
  return node.scroll ~= before
end

---Scrolls a node, or else the nearest container around it that can still move that way.
---@return boolean moved
function scroll.nearest(node, pixels)
  while node do
    if scroll.to(node, node.scroll + pixels) then return true end
    node = not node.floating and node.parent
  end
  return false
end

---Scrolls as little as shows a stretch of the content, whose top is given from the content's top.
function scroll.show(node, top, height)
  scroll.to(node, math.min(top, math.max(node.scroll, top + height - node.view_height)))
end

---Scrolls the containers around a node so that it shows.
---@return boolean moved
function scroll.reveal(node)
  local y, height, moved = node.y, node.height, false
  while not node.floating do
    node = node.parent
    if node.overflow > 0 then
      local before = node.scroll
      scroll.show(node, y - node.view_y + before, height)
      y, moved = y + before - node.scroll, moved or node.scroll ~= before
    end
  end
  return moved
end

---Scrolls the containers around a node to their tops.
---@return boolean moved
function scroll.rewind(node)
  local moved = false
  while not node.floating do
    node = node.parent
    moved = scroll.to(node, 0) or moved
  end
  return moved
end

---@return boolean below True if a container around a node must scroll down to show it.
function scroll.is_below_view(node)
  local bottom = node.y + node.height
  while not node.floating do
    node = node.parent
    if node.overflow > 0 and bottom > node.view_y + node.view_height then return true end
  end
  return false
end

---@return boolean
function scroll.is_on_bar(node, x) return node.overflow > 0 and x >= node.bar_x - theme.stroke end

---Begins a drag of the bar. A press beside the thumb takes it by its middle.
function scroll.grab(node, y)
  local top, height = paint.thumb(node)
  node.grip = y >= top and y < top + height and y - top or height / 2
end

function scroll.drag(node, y)
  if node.overflow == 0 then return end
  local _, height = paint.thumb(node)
  scroll.to(node, (y - node.grip - node.view_y) * node.overflow / math.max(1, node.view_height - height))
end

return scroll
