-- The kinds of widget that show a number in a range: sliders and progress bars.

local check = require "rille.ui.check"
local paint = require "rille.ui.paint"
local theme = require "rille.ui.theme"
local tree = require "rille.ui.tree"
local floor, min, max = math.floor, math.min, math.max

local STEPS_BY_KEY = 20
local STEPS = { left = -1, right = 1, page_down = -4, page_up = 4, first = -math.huge, last = math.huge }

local slider = tree.kind("slider", { step = "number", format = "string" }, { focusable = true, captioned = true })

local checked_format

function slider.check(options)
  local step, format = options.step, options.format
  if step and step <= 0 then check.fail("bad option 'step' to 'ui.slider' (it must be above 0)") end
  if not format or format == checked_format then return end
  if not pcall(string.format, format, 0.5) then
    check.fail("bad option 'format' to 'ui.slider' (a pattern for one number expected, such as '%.0f%%')")
  end
  checked_format = format
end

local function knob_size() return theme.line - theme.line % 2 end

-- Formatting makes garbage, so each of a slider's three texts is made only when it changes.
local function readout(node, which)
  node.texts = node.texts or { low = {}, high = {}, value = {} }
  local text, number, format = node.texts[which], node[which], node.options.format
  if text.number ~= number or text.format ~= format or text.version ~= theme.version then
    text.number, text.format, text.version, text.string = number, format, theme.version, format:format(number)
    text.width = paint.text_width(text.string)
  end
  return text
end

function slider.measure(node)
  node.readout = node.options.format and max(readout(node, "low").width, readout(node, "high").width) + theme.inset or 0
  return 8 * theme.line + node.readout, theme.row_height
end

local function shows_whole_numbers(node) return (node.options.format or ""):gsub("%%%%", ""):find("%%[-+ #%d]*[di]") end

local function key_step(node)
  local step = (node.high - node.low) / STEPS_BY_KEY
  return node.options.step or shows_whole_numbers(node) and max(1, floor(step + 0.5)) or step
end

local function choose(node, value)
  local step = node.options.step
  if not step and shows_whole_numbers(node) then value = floor(value + 0.5) end
  if step then value = node.low + floor((value - node.low) / step + 0.5) * step end
  -- Sums of steps such as 0.1 are not round. Adding 0 turns -0 into 0.
  value = tonumber(("%.12f"):format(max(node.low, min(node.high, value)))) + 0
  tree.choose(node, value)
end

local function travel(node) return max(1, node.width - node.indent - node.readout - knob_size()) end

function slider.press(node, x) node.on_track = x >= node.x + node.indent end

function slider.drag(node, x)
  local share = (x - node.x - node.indent - knob_size() / 2) / travel(node)
  if node.on_track then choose(node, node.low + share * (node.high - node.low)) end
end

function slider.act(node, action, repeated)
  if not STEPS[action] or node.low == node.high then return false end
  local before = node.value
  local value = before + STEPS[action] * key_step(node)
  choose(node, max(node.low, min(node.high, value)))
  return repeated or node.value ~= before
end

function slider.paint(node, focused)
  local knob, x, disabled = knob_size(), node.x + node.indent, node.disabled
  local share = node.high > node.low and max(0, min(1, (node.value - node.low) / (node.high - node.low))) or 0
  local offset, middle = floor(share * travel(node) + 0.5), node.y + floor(node.height / 2)
  local half = max(2, floor(knob / 5))
  paint.skin(theme.field, x, middle - half, travel(node) + knob, 2 * half, disabled)
  paint.skin(node.hovered and theme.fill_hover or theme.fill, x, middle - half, offset + knob / 2, 2 * half, disabled)
  if theme.knob.texture or theme.radius == 0 then
    paint.skin(theme.knob, x + offset, middle - knob / 2, knob, knob, disabled)
  else
    draw_circle(x + offset + knob / 2, middle, knob / 2 - 1, disabled and theme.muted or theme.knob.color)
  end
  if node.readout > 0 then
    local text = readout(node, "value")
    paint.text(text.string, node.x + node.width - text.width, node.y, node.height, paint.ink(node, theme.muted))
  end
  if focused then
    local margin = 2 * theme.stroke
    paint.focus(x - margin, node.y, travel(node) + knob + 2 * margin, node.height)
  end
end

local progress = tree.kind("progress", { color = "number" }, { captioned = true })

function progress.measure() return 8 * theme.line, theme.line end

function progress.paint(node)
  local height = node.options.height and node.height or max(4, floor(node.height * 0.6))
  local x, y, width = node.x + node.indent, node.y + floor((node.height - height) / 2), node.width - node.indent
  local filled = floor(width * max(0, min(1, node.value)) + 0.5)
  paint.skin(theme.field, x, y, width, height, node.disabled)
  if not node.options.color then return paint.skin(theme.fill, x, y, filled, height, node.disabled) end
  if filled > 0 then paint.rectangle(x, y, filled, height, node.options.color) end
end

return { slider = slider, progress = progress }
