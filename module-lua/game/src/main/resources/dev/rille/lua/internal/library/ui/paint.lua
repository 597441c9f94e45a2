-- What the widgets draw with: skins, text and nested clipping. It also draws the tree.

local theme = require "rille.ui.theme"
local floor, min, max = math.floor, math.min, math.max

local paint = {}
local ELLIPSIS = "..." -- Many pixel fonts lack the character for it.
local FAR = 1e6
local MOST_WIDTHS_KEPT = 2000
local SHADOW = rgba(0, 0, 0, 26)
local clip_left, clip_top, clip_right, clip_bottom = -FAR, -FAR, FAR, FAR

---Sets the clipping rectangle by its edges, such as those that `paint.clip` has returned.
function paint.set_clip(left, top, right, bottom)
  clip_left, clip_top, clip_right, clip_bottom = left, top, right, bottom
  if left == -FAR then end_scissor() else begin_scissor(left, top, right - left, bottom - top) end
end

---Narrows the clipping rectangle, and returns the edges that it had.
function paint.clip(x, y, width, height)
  local left, top, right, bottom = clip_left, clip_top, clip_right, clip_bottom
  paint.set_clip(max(left, x), max(top, y), min(right, x + width), min(bottom, y + height))
  return left, top, right, bottom
end

---Fills a rectangle with the theme's corners.
function paint.rectangle(x, y, width, height, color)
  if theme.radius > 0 then
    draw_rounded_rectangle(x, y, width, height, theme.radius, color)
  else
    draw_rectangle(x, y, width, height, color)
  end
end

local function outline(x, y, width, height, thickness, color)
  if theme.radius > 0 then
    draw_rounded_rectangle_lines(x, y, width, height, theme.radius, thickness, color)
  else
    draw_rectangle_lines(x, y, width, height, thickness, color)
  end
end

---Fills a rectangle with a colour or a nine-patch.
function paint.skin(skin, x, y, width, height, disabled)
  if width <= 0 or height <= 0 then return end
  local color = disabled and skin.disabled or skin.color
  if skin.texture then
    draw_nine_patch_part(skin.texture, skin.patch, x, y, width, height, color)
  else
    paint.rectangle(x, y, width, height, color)
  end
end

---Draws the background of a node that floats above others.
function paint.panel(node)
  local x, y, width, height = node.x, node.y, node.width, node.height
  if theme.panel.texture then return paint.skin(theme.panel, x, y, width, height) end
  if node.floating and theme.radius > 0 then
    for spread = theme.stroke, 3 * theme.stroke, theme.stroke do
      local top = y - spread + 2 * theme.stroke
      draw_rounded_rectangle(x - spread, top, width + 2 * spread, height + 2 * spread, theme.radius + spread, SHADOW)
    end
  end
  paint.skin(theme.panel, x, y, width, height)
  outline(x, y, width, height, 1, theme.faint)
end

---Marks a rectangle as having the focus.
function paint.focus(x, y, width, height)
  if theme.focus.texture then return paint.skin(theme.focus, x, y, width, height) end
  outline(x, y, width, height, theme.stroke, theme.focus.color)
end

---@return table skin A button's skin for the state that a node is in.
function paint.button_skin(node)
  return node.held and theme.button_pressed or node.hovered and theme.button_hover or theme.button
end

---@return integer color A colour, or that of disabled text.
function paint.ink(node, color) return node.disabled and theme.disabled_text or color or theme.text end

local widths, shortened, width_count, widths_version = {}, {}, 0, nil

---@return integer width
function paint.text_width(text)
  if widths_version ~= theme.version or width_count > MOST_WIDTHS_KEPT then
    widths, shortened, width_count, widths_version = {}, {}, 0, theme.version
  end
  local width = widths[text]
  if not width then
    width = math.ceil((measure_text(theme.font, text, theme.size, theme.spacing)))
    widths[text], width_count = width, width_count + 1
  end
  return width
end

---Draws a line of text halfway down a height.
function paint.text(text, x, y, height, color)
  draw_text(theme.font, text, x, y + floor((height - theme.line) / 2), theme.size, theme.spacing, color)
end

-- Returns "" if not even the ellipsis fits.
local function shorten(text, width)
  local after = get_text_index(theme.font, text, width - paint.text_width(ELLIPSIS), theme.line / 2, theme.text_style)
  local head = text:sub(1, after - 1):gsub(" +$", "")
  while paint.text_width(head .. ELLIPSIS) > width do
    if head == "" then return "" end
    head = head:sub(1, (head:find("[^\128-\191][\128-\191]*$") or 1) - 1)
  end
  return head .. ELLIPSIS
end

local function fitted(text, width)
  if paint.text_width(text) <= width then return text end
  local known = shortened[width] or {}
  shortened[width] = known
  if not known[text] then known[text], width_count = shorten(text, width), width_count + 1 end
  return known[text]
end

---Draws a line of text in a rectangle, with an ellipsis for what does not fit.
---@param share number Where it stands, from 0 at the left to 1 at the right.
function paint.text_in(text, x, y, width, height, share, color)
  text = fitted(text, width)
  paint.text(text, x + floor((width - paint.text_width(text)) * share), y, height, color)
end

local function paint_node(node, focus)
  local kind = node.kind
  if node.indent > 0 then paint.text(node.label, node.x, node.y, node.height, paint.ink(node)) end
  if kind.paint then kind.paint(node, node == focus) end
  if not kind.direction then return end
  local left, top, right, bottom
  if node.overflow > 0 then left, top, right, bottom = paint.clip(node.x, node.view_y, node.width, node.view_height) end
  for i = 1, node.count do
    local child = node.children[i]
    if not child.floating and child.y < clip_bottom and child.y + child.height > clip_top then
      paint_node(child, focus)
    end
  end
  if left then
    paint.set_clip(left, top, right, bottom)
    paint.scroll_bar(node, node == focus)
  end
end

---@return integer top
---@return integer height The part of a node's scroll bar that can be dragged.
function paint.thumb(node)
  local view = node.view_height
  local height = min(view, max(theme.line, floor(view * view / (view + node.overflow))))
  return node.view_y + floor((view - height) * node.scroll / node.overflow), height
end

function paint.scroll_bar(node, focused)
  local top, height = paint.thumb(node)
  paint.rectangle(node.bar_x, node.view_y, theme.bar, node.view_height, theme.faint)
  paint.rectangle(node.bar_x, top, theme.bar, height, focused and theme.accent or theme.thumb)
end

---Draws all layers, the lowest first, above the widgets of covered scenes.
---@param focus? table The node that shows the focus.
function paint.all(layers, roots, focus)
  paint.set_clip(-FAR, -FAR, FAR, FAR)
  set_smooth_shapes(theme.radius > 0)
  for i = 1, #roots do
    if roots[i].covered then paint_node(roots[i]) end
  end
  for i = 1, #layers do
    for j = 1, #roots do
      if roots[j].layer == layers[i] then paint_node(roots[j], focus) end
    end
  end
end

return paint
