-- The kinds of container, and of the widgets that need no file of their own.

local check = require "rille.ui.check"
local layout = require "rille.ui.layout"
local paint = require "rille.ui.paint"
local theme = require "rille.ui.theme"
local tree = require "rille.ui.tree"
local floor, min, max = math.floor, math.min, math.max

local widgets = {}
local CONTAINER = { padding = "number", gap = "number", align = "number" }
local LINES_ACROSS_A_DIALOG = 22

widgets.row = tree.kind("row", CONTAINER, { direction = "row" })
widgets.column = tree.kind("column", CONTAINER, { direction = "column" })
widgets.panel = tree.kind("panel", CONTAINER, { direction = "column", solid = true, paint = paint.panel })
widgets.dialog = tree.kind("dialog", CONTAINER, { direction = "column", solid = true, modal = true })

function widgets.dialog.paint(node)
  local width, height = get_screen_size()
  draw_rectangle(0, 0, width, height, theme.backdrop)
  paint.panel(node)
end

widgets.space = tree.kind("space", {})

function widgets.space.measure(node)
  if node.parent.kind.direction == "row" then return node.length, 0 end
  return 0, node.length
end

local function text_kind(name, size_of)
  local kind = tree.kind(name, { size = "number", color = "number", align = "number" })

  function kind.measure(node)
    local size = node.options.size or size_of(node)
    if node.measured ~= node.label or node.version ~= theme.version or node.size ~= size then
      local width, height = measure_text(theme.font, node.label, size, theme.spacing)
      node.measured, node.version, node.size, node.wrapped_at = node.label, theme.version, size, nil
      node.text_width, node.text_height = math.ceil(width), math.ceil(height)
    end
    local most = node.layer.kind.modal and LINES_ACROSS_A_DIALOG * theme.line or node.text_width
    return min(node.text_width, most), node.text_height
  end

  function kind.height_at(node, width)
    if width >= node.text_width then return node.text_height end
    if node.wrapped_at ~= width then
      local _, height = measure_text(theme.font, node.label, node.size, theme.spacing, max(1, width))
      node.wrapped_at, node.wrapped_height = width, math.ceil(height)
    end
    return node.wrapped_height
  end

  function kind.paint(node)
    local align = node.options.align or name == "title" and ALIGN_CENTER or ALIGN_LEFT
    local y = node.y + max(0, floor((node.height - kind.height_at(node, node.width)) / 2))
    local color = paint.ink(node, node.options.color)
    draw_text_box(theme.font, node.label, node.x, y, max(1, node.width), align, node.size, theme.spacing, color)
  end

  return kind
end

widgets.label = text_kind("label", function() return theme.size end)
widgets.title = text_kind("title", function() return theme.title_size end)
-- Pixel fonts come in whole multiples, and twice the size is too much for a dialog.
widgets.heading = text_kind("dialog", function()
  return theme.font == FONT_DEFAULT and floor(theme.size * 1.25) or theme.size
end)

widgets.image = tree.kind("image", { tint = "number", part = "table" })

local PART = { x = "number", y = "number", width = "number", height = "number" }

function widgets.image.check(options)
  local part = options.part
  if not part then return end
  for name, wanted in pairs(PART) do check.argument("image", "part." .. name, part[name] or 0, wanted) end
  if (part.width or 0) <= 0 or (part.height or 0) <= 0 then
    check.fail("bad option 'part' to 'ui.image' (it needs a width and a height above 0)")
  end
end

function widgets.image.measure(node)
  local width, height, options = node.source_width, node.source_height, node.options
  if options.width then return options.width, floor(options.width * height / width) end
  return options.height and floor(options.height * width / height) or width, height
end

function widgets.image.paint(node)
  local scale = min(node.width / node.source_width, node.height / node.source_height)
  local width, height = floor(node.source_width * scale + 0.5), floor(node.source_height * scale + 0.5)
  draw_texture_part(node.texture, node.source_x, node.source_y, node.source_width, node.source_height,
    node.x + floor((node.width - width) / 2), node.y + floor((node.height - height) / 2), width, height, 0, 0, 0,
    node.options.tint)
end

widgets.area = tree.kind("area", {}, { tall = true })

function widgets.area.measure() return theme.row_height, theme.row_height end

function widgets.area.paint(node)
  local left, top, right, bottom = paint.clip(node.x, node.y, node.width, node.height)
  node.draw(node.x, node.y, node.width, node.height)
  paint.set_clip(left, top, right, bottom)
end

local function activate(node) node.activated = true end

local function activate_on_confirm(node, action)
  if action == "confirm" then activate(node) end
  return action == "confirm"
end

widgets.button = tree.kind("button", { primary = "boolean", align = "number" },
  { focusable = true, click = activate, act = activate_on_confirm })

function widgets.button.measure(node) return paint.text_width(node.label) + 3 * theme.inset, theme.row_height end

function widgets.button.paint(node, focused)
  local x, y, width, height, primary = node.x, node.y, node.width, node.height, node.options.primary
  local skin = focused and not node.held and theme.button_hover or paint.button_skin(node)
  if primary then skin = node.held and theme.fill_pressed or node.hovered and theme.fill_hover or theme.fill end
  paint.skin(skin, x, y, width, height, node.disabled)
  local share = layout.SHARES[node.options.align] or 0.5
  local inset = share == 0.5 and theme.stroke or theme.inset
  paint.text_in(node.label, x + inset, node.held and y + 1 or y, width - 2 * inset, height, share,
    paint.ink(node, primary and theme.accent_text))
  if focused then paint.focus(x, y, width, height) end
end

widgets.checkbox = tree.kind("checkbox", {}, { focusable = true, click = activate, act = activate_on_confirm })

function widgets.checkbox.measure(node)
  return theme.line + 2 * theme.stroke + theme.inset + paint.text_width(node.label), theme.row_height
end

local tick = {}

local function paint_tick(x, y, side, color)
  if theme.radius == 0 then
    local margin = floor(side / 3)
    return draw_rectangle(x + margin, y + margin, side - 2 * margin, side - 2 * margin, color)
  end
  tick[1], tick[2], tick[3], tick[4] = x + side * 0.25, y + side * 0.52, x + side * 0.43, y + side * 0.7
  tick[5], tick[6] = x + side * 0.76, y + side * 0.32
  draw_polyline(tick, side / 9, color)
end

function widgets.checkbox.paint(node, focused)
  local side = theme.line + 2 * theme.stroke
  local x, y = node.x, node.y + floor((node.height - side) / 2)
  local checked = node.hovered and theme.fill_hover or theme.fill
  paint.skin(node.value and checked or paint.button_skin(node), x, y, side, side, node.disabled)
  if node.value then paint_tick(x, y, side, paint.ink(node, theme.accent_text)) end
  local indent = side + theme.inset
  paint.text_in(node.label, x + indent, node.y, node.width - indent, node.height, 0, paint.ink(node))
  if focused then paint.focus(x, y, side, side) end
end

widgets.tabs = tree.kind("tabs", {}, { focusable = true })

function widgets.tabs.measure(node)
  local widest = 0
  for i = 1, #node.items do widest = max(widest, paint.text_width(tostring(node.items[i]))) end
  return (widest + 2 * theme.inset) * #node.items, theme.row_height
end

function widgets.tabs.hover(node, x)
  node.pointed = min(#node.items, floor((x - node.x) / node.width * #node.items) + 1)
end

function widgets.tabs.press(node, x)
  widgets.tabs.hover(node, x)
  if node.pointed > 0 then tree.choose(node, node.pointed) end
end

local TAB_STEPS = { left = -1, right = 1, previous_tab = -1, next_tab = 1 }

function widgets.tabs.act(node, action)
  local index = node.value + (TAB_STEPS[action] or 0)
  if #node.items > 0 and action:find("_tab") then index = (index - 1) % #node.items + 1 end
  if index == node.value or not node.items[index] then return false end
  tree.choose(node, index)
  return true
end

function widgets.tabs.paint(node, focused)
  local y, height, count = node.y, node.height, #node.items
  paint.skin(theme.field, node.x, y, node.width, height, node.disabled)
  for i = 1, count do
    local x, text = node.x + floor(node.width * (i - 1) / count), tostring(node.items[i])
    local width, chosen = node.x + floor(node.width * i / count) - x, i == node.value
    if chosen then paint.skin(theme.fill, x, y, width, height, node.disabled) end
    local color = chosen and theme.accent_text or node.hovered and i == node.pointed and theme.text or theme.muted
    paint.text_in(text, x + 2 * theme.stroke, y, width - 4 * theme.stroke, height, 0.5, paint.ink(node, color))
    if chosen and focused then paint.focus(x, y, width, height) end
  end
end

return widgets
