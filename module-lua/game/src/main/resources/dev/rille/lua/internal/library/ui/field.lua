-- The text field. Keystrokes wait for the game's call, so that they edit the text that the game has by then.

local Editor = require "rille.ui.editor"
local focus = require "rille.ui.focus"
local keyboard = require "rille.ui.keyboard"
local paint = require "rille.ui.paint"
local theme = require "rille.ui.theme"
local tree = require "rille.ui.tree"
local floor, min, max = math.floor, math.min, math.max

local DEFAULT_LIMIT = 1000
local BLINK_SECONDS = 1
local LEFT_TO_OTHERS = { [KEY_TAB] = true, [KEY_UP] = true, [KEY_DOWN] = true, [KEY_ESCAPE] = true }

local field = tree.kind("text_field", { placeholder = "string", max_length = "number", password = "boolean" },
  { focusable = true, captioned = true })

function field.measure() return 10 * theme.line, theme.row_height end

function field.type(node, stroke)
  if LEFT_TO_OTHERS[stroke.key] then return false end
  node.strokes[#node.strokes + 1] = stroke
  return true
end

-- Only a gamepad confirms: Enter and Space are typed.
function field.act(node, action)
  if action == "confirm" then node.open = true end
  return action == "confirm"
end

local function caret_at(node, x)
  local from_start = x - node.x - node.indent - theme.inset + node.shift
  local at = get_text_index(theme.font, node.editor:shown(), from_start, theme.line / 2, theme.text_style)
  return node.editor:from_shown(at)
end

function field.press(node, x, _, clicks)
  local editor = node.editor
  node.clicks, node.blink, node.focused_anew = clicks, 0, false
  if clicks == 1 then
    editor:move_to(caret_at(node, x), is_key_down(KEY_LEFT_SHIFT) or is_key_down(KEY_RIGHT_SHIFT))
  elseif clicks == 2 then
    editor:select_word(caret_at(node, x))
  else
    editor:select_all()
  end
end

function field.drag(node, x)
  if node.clicks == 1 then node.editor:move_to(caret_at(node, x), true) end
end

local function position(node, at)
  return get_text_position(theme.font, node.editor:shown(), node.editor:to_shown(at), theme.text_style)
end

-- Right-to-left text can split a selection, so it is drawn in runs of characters that touch.
local function paint_selection(node, x, y)
  local first, after = node.editor:selection()
  local left, right
  for at = first, after do
    local start, _, width = position(node, at)
    local from, to = min(start, start + width), max(start, start + width)
    if left and (at == after or from > right + 1 or to < left - 1) then
      draw_rectangle(x + floor(left), y, math.ceil(right) - floor(left), theme.line, theme.selection)
      left, right = nil, nil
    end
    left, right = min(left or from, from), max(right or to, to)
  end
end

local function paint_text(node, x, width, editing)
  local editor, y = node.editor, node.y + floor((node.height - theme.line) / 2)
  local text = editor:shown()
  local text_width = paint.text_width(text)
  if text == "" and node.options.placeholder then
    paint.text_in(node.options.placeholder, x, node.y, width, node.height, 0, paint.ink(node, theme.muted))
  end
  if not editing then
    node.shift = 0
    return paint.text_in(text, x, node.y, width, node.height, 0, paint.ink(node))
  end
  local caret = floor(position(node, editor.caret) + 0.5)
  node.shift = max(0, min(max(node.shift, caret - width), caret, text_width - width))
  node.blink = (node.blink + get_real_dt()) % BLINK_SECONDS
  local left, top, right, bottom = paint.clip(x, node.y, width + theme.stroke, node.height)
  paint_selection(node, x - node.shift, y)
  paint.text(text, x - node.shift, node.y, node.height, theme.text)
  if node.blink < 0.6 * BLINK_SECONDS then
    draw_rectangle(x + caret - node.shift, y, theme.stroke, theme.line, theme.text)
  end
  paint.set_clip(left, top, right, bottom)
end

function field.paint(node)
  local x, width, editing = node.x + node.indent, node.width - node.indent, node == focus.node()
  paint.skin(theme.field, x, node.y, width, node.height, node.disabled)
  paint_text(node, x + theme.inset, max(0, width - 2 * theme.inset), editing or node.echoes)
  if editing then paint.focus(x, node.y, width, node.height) end
end

local echo = tree.kind("text_field", {}, { measure = field.measure, paint = field.paint })

-- The on-screen keyboard may cover the field, so it shows the text too.
local function add_echo(owner)
  local node = tree.add(echo)
  node.editor, node.echoes, node.shift, node.blink = owner.editor, true, node.shift or 0, node.blink or 0
end

-- What follows Enter waits for the next frame, since the game may clear the text.
local function apply_strokes(node)
  while node.strokes[1] do
    local stroke = table.remove(node.strokes, 1)
    node.blink = 0
    if stroke.key ~= KEY_ENTER and stroke.key ~= KEY_KP_ENTER then
      node.editor:apply(stroke)
    elseif not stroke.is_repeat then
      if node.mouse_only and focus.node() == node then focus.blur() end
      return true
    end
  end
  return false
end

---Applies the player's edits to the game's text.
---@return string text
---@return boolean changed
---@return boolean submitted
function field.edit(node, text)
  if not node.strokes then node.editor, node.strokes, node.shift, node.blink = Editor.new(), {}, 0, 0 end
  local editor = node.editor
  editor.limit, editor.secret = node.options.max_length or DEFAULT_LIMIT, node.options.password
  editor:set_text(text, node.was_edited)
  if node.focused_anew then
    node.focused_anew, node.blink = false, 0
    editor:move_to(#text + 1)
  end
  if node.inert and (node.open or node.strokes[1]) then node.open, node.strokes = false, {} end
  if node.open then keyboard.add(node, add_echo) end
  local submitted = apply_strokes(node)
  node.was_edited = editor.text ~= text and not submitted
  return editor.text, editor.text ~= text, submitted
end

return field
