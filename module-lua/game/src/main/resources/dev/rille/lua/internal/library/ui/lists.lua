-- The kinds of widget that choose an item: lists, and drop-downs with their popups. Only rows in view cost time.

local paint = require "rille.ui.paint"
local pointer = require "rille.ui.pointer"
local scroll = require "rille.ui.scroll"
local theme = require "rille.ui.theme"
local tree = require "rille.ui.tree"
local floor, min, max = math.floor, math.min, math.max

local ROWS = 6
local MEASURED_ITEMS = 32

local function row_height() return floor((theme.line + theme.row_height) / 2 + 0.5) end

local function border() return 2 * theme.stroke end

local function describe(node, index)
  local item, describer = node.items[index], node.options.describe
  if not describer then return tostring(item) end
  local text, detail, icon = describer(item, index)
  return tostring(text), detail and tostring(detail), icon
end

local function row_at(node, y)
  local index = floor((y - node.view_y + node.scroll) / row_height()) + 1
  return index >= 1 and index <= #node.items and index or nil
end

local function placed(node)
  node.view_y, node.view_height = node.y + border(), max(1, node.height - 2 * border())
  node.overflow = max(0, #node.items * row_height() - node.view_height)
  node.bar_x = node.x + node.width - border() - theme.bar
  scroll.to(node, node.scroll)
  if node.value and node.value ~= node.revealed then
    scroll.show(node, (node.value - 1) * row_height(), row_height())
  end
  node.revealed = node.value
end

local function move(node, action, repeated)
  local at, count, page = node.value or 0, #node.items, max(1, floor(node.view_height / row_height()))
  local index = action == "up" and at - 1 or action == "down" and at + 1 or action == "first" and 1
    or action == "last" and count or action == "page_up" and at - page or action == "page_down" and at + page
  if not index or count == 0 then return false end
  index = max(1, min(count, index))
  tree.choose(node, index)
  node.revealed = nil
  return repeated or index ~= at
end

local function paint_row(node, index, x, y, width, pointed)
  local height, chosen = row_height(), index == node.value
  local text, detail, icon = describe(node, index)
  if chosen then paint.skin(theme.fill, x, y, width, height, node.disabled) end
  if pointed and not chosen then paint.rectangle(x, y, width, height, theme.faint) end
  x, width = x + theme.inset - border(), width - 2 * (theme.inset - border())
  if icon then
    local icon_width, icon_height = get_texture_size(icon)
    local scale = theme.line / max(icon_width, icon_height)
    if scale > 1 then scale = floor(scale) end
    draw_texture(icon, x + floor((theme.line - icon_width * scale) / 2), y + floor((height - icon_height * scale) / 2),
      scale)
    x, width = x + theme.line + theme.gap, width - theme.line - theme.gap
  end
  if detail then
    width = width - paint.text_width(detail)
    paint.text(detail, x + width, y, height, paint.ink(node, chosen and theme.accent_text or theme.muted))
    width = width - theme.gap
  end
  paint.text_in(text, x, y, width, height, 0, paint.ink(node, chosen and theme.accent_text))
end

local function paint_rows(node, pointed)
  local height = row_height()
  local width = node.width - 2 * border() - (node.overflow > 0 and theme.bar + theme.stroke or 0)
  local left, top, right, bottom = paint.clip(node.x, node.view_y, node.width, node.view_height)
  for i = floor(node.scroll / height) + 1, min(#node.items, math.ceil((node.scroll + node.view_height) / height)) do
    paint_row(node, i, node.x + border(), node.view_y + (i - 1) * height - node.scroll, width, i == pointed)
  end
  paint.set_clip(left, top, right, bottom)
  if node.overflow > 0 then paint.scroll_bar(node) end
end

local list = tree.kind("list", { rows = "number", describe = "function" },
  { focusable = true, tall = true, placed = placed })

function list.measure(node) return 12 * theme.line, floor((node.options.rows or ROWS) * row_height()) + 2 * border() end

function list.press(node, _, y, clicks)
  local index = row_at(node, y)
  if not index then return end
  node.activated = clicks % 2 == 0 and index == node.value
  tree.choose(node, index)
end

function list.act(node, action, repeated)
  if action ~= "confirm" then return move(node, action, repeated) end
  node.activated = node.value ~= nil and node.items[node.value] ~= nil
  return true
end

function list.paint(node, focused)
  paint.skin(theme.field, node.x, node.y, node.width, node.height, node.disabled)
  paint_rows(node, node.hovered and not scroll.is_on_bar(node, pointer.x) and row_at(node, pointer.y))
  if focused then paint.focus(node.x, node.y, node.width, node.height) end
end

local popup = tree.kind("dropdown", {}, { focusable = true, modal = true, placed = placed })

function popup.measure(node)
  return node.owner.width - node.owner.indent, min(#node.items, ROWS + 2) * row_height() + 2 * border()
end

function popup.position(node, _, screen_height)
  local owner = node.owner
  local below, above = owner.y + owner.height + theme.stroke, owner.y - theme.stroke - node.height
  local y = below + node.height <= screen_height and below or above >= 0 and above or screen_height - node.height
  return owner.x + owner.indent, y
end

function popup.dismiss(node) node.owner.open = false end

function popup.hover(node, x, y)
  if not scroll.is_on_bar(node, x) then node.value = row_at(node, y) or node.value end
  node.revealed = node.value
end

local function accept(node)
  if node.items[node.value] ~= nil then tree.choose(node.owner, node.value) end
  popup.dismiss(node)
end

function popup.click(node, x, y)
  popup.hover(node, x, y)
  accept(node)
end

function popup.act(node, action, repeated)
  if action == "confirm" then accept(node) else move(node, action, repeated) end
  return true
end

function popup.paint(node)
  paint.panel(node)
  paint_rows(node)
end

local dropdown = tree.kind("dropdown", {}, { focusable = true, captioned = true })

function dropdown.measure(node)
  local widest = 3 * theme.line
  for i = 1, min(#node.items, MEASURED_ITEMS) do widest = max(widest, paint.text_width(tostring(node.items[i]))) end
  return widest + 3 * theme.inset + theme.line, theme.row_height
end

function dropdown.click(node) node.open = #node.items > 0 end

function dropdown.act(node, action)
  if action == "confirm" then dropdown.click(node) end
  return action == "confirm"
end

function dropdown.paint(node, focused)
  local x, y, width, height = node.x + node.indent, node.y, node.width - node.indent, node.height
  local item, half = node.items[node.value], max(3, floor(theme.line / 4))
  local text = item == nil and "" or tostring(item)
  paint.skin(paint.button_skin(node), x, y, width, height, node.disabled)
  paint.text_in(text, x + theme.inset, y, width - 2 * theme.inset - 3 * half, height, 0, paint.ink(node))
  local middle, top = x + width - theme.inset - half, y + floor((height - half + 1) / 2)
  draw_triangle(middle - half, top, middle + half, top, middle, top + half, paint.ink(node, theme.muted))
  if focused then paint.focus(x, y, width, height) end
end

---Adds the popup of a drop-down, if that is open.
local function add_popup(owner)
  owner.open = owner.open and not owner.inert
  if not owner.open then return end
  local node = tree.add(popup)
  if node.owner ~= owner then node.value = owner.value end
  node.owner, node.items = owner, owner.items
end

return { list = list, dropdown = dropdown, add_popup = add_popup }
