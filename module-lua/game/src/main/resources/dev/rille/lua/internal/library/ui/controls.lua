-- Turns keys and gamepads into actions, such as "down" or "confirm", and gives them to the widget with the focus.
-- A press that is used is hidden from rille.actions. Only such a press repeats, so what was held before does nothing.

local host = ...
local focus = require "rille.ui.focus"
local scroll = require "rille.ui.scroll"
local theme = require "rille.ui.theme"
local tree = require "rille.ui.tree"

local KEYS = {
  [KEY_UP] = "up", [KEY_DOWN] = "down", [KEY_LEFT] = "left", [KEY_RIGHT] = "right",
  [KEY_PAGE_UP] = "page_up", [KEY_PAGE_DOWN] = "page_down", [KEY_HOME] = "first", [KEY_END] = "last",
  [KEY_ENTER] = "confirm", [KEY_KP_ENTER] = "confirm", [KEY_SPACE] = "confirm", [KEY_ESCAPE] = "cancel",
}
local BUTTONS = {
  { GAMEPAD_BUTTON_A, "confirm", "button:a" }, { GAMEPAD_BUTTON_B, "cancel", "button:b" },
  { GAMEPAD_BUTTON_LEFT_BUMPER, "previous_tab", "button:left_bumper" },
  { GAMEPAD_BUTTON_RIGHT_BUMPER, "next_tab", "button:right_bumper" },
}
local STICK = { up = "axis:left_y-", down = "axis:left_y+", left = "axis:left_x-", right = "axis:left_x+" }
local AXES = {
  GAMEPAD_AXIS_LEFT_X, GAMEPAD_AXIS_LEFT_Y, GAMEPAD_AXIS_RIGHT_Y, GAMEPAD_AXIS_LEFT_TRIGGER, GAMEPAD_AXIS_RIGHT_TRIGGER,
}
local DIRECTIONS = { up = true, down = true, left = true, right = true }
local PAGES = { page_up = -1, page_down = 1 }
local PADS = 4
local REPEAT_DELAY, REPEAT_INTERVAL = 0.4, 0.08
-- A stick must come back further than it went out, so that it does not flutter at the threshold.
-- It goes on where an action does, so that the widgets can hide that press.
local STICK_ON, STICK_OFF = 0.5, 0.35
local ROWS_A_SECOND = 20

local controls = {}
local used_keys, held, until_repeat, must_rest = {}, {}, {}, {}

local function cancel(layer, node)
  if layer.kind.dismiss then
    layer.kind.dismiss(layer)
  elseif node and node.kind.type and (node.mouse_only or layer.cancel_asked ~= tree.frame) then
    focus.blur()
  else
    layer.cancelled = layer.cancel_asked == tree.frame and tree.frame + 1
    return layer.cancelled
  end
  return true
end

local function page(node, sign)
  while node.overflow == 0 and not node.floating do node = node.parent end
  if node.overflow > 0 then scroll.to(node, node.scroll + sign * node.view_height) end
end

-- Returns whether the action meant something to the widgets.
local function perform(action, repeated)
  local layer, node = focus.layer(), focus.node()
  if repeated and (action == "confirm" or action == "cancel") then return true end
  focus.shown = true
  if action == "cancel" then return cancel(layer, node) end
  if action == "next" or action == "previous" then
    focus.cycle(action == "next" and 1 or -1)
    return focus.node() ~= nil
  end
  if action == "next_tab" or action == "previous_tab" then
    node = layer.tabs and layer.tabs.frame == tree.frame and layer.tabs
  end
  if node and node.kind.act and node.kind.act(node, action, repeated) then return true end
  if node and node.kind.direction and (action == "up" or action == "down") then
    if scroll.to(node, node.scroll + (action == "up" and -1 or 1) * theme.row_height) or repeated then return true end
  end
  if DIRECTIONS[action] then focus.move(action, repeated) end
  if node and PAGES[action] then page(node, PAGES[action]) end
  return DIRECTIONS[action] and focus.node() ~= nil or PAGES[action] and node ~= nil
end

local function action_of(stroke)
  if stroke.key ~= KEY_TAB then return not stroke.alt and KEYS[stroke.key] end
  if stroke.control then return stroke.shift and "previous_tab" or "next_tab" end
  return not stroke.alt and (stroke.shift and "previous" or "next")
end

local function use_stroke(stroke)
  local node = focus.node()
  if node and node.kind.type and node.kind.type(node, stroke) then return true end
  local action = action_of(stroke)
  return action and perform(action, stroke.is_repeat)
end

local function read_keyboard()
  local strokes = get_keystrokes()
  for i = 1, #strokes do
    local stroke = strokes[i]
    local key = stroke.key
    local used = not host.rebinding and (not stroke.is_repeat or used_keys[key] ~= false) and use_stroke(stroke)
    if key and not stroke.is_repeat then
      used_keys[key] = used and true or false
      if used then host.use_press(key) end
    end
  end
end

local function held_action(pad)
  if is_gamepad_button_down(pad, GAMEPAD_BUTTON_DPAD_UP) then return "up", "button:dpad_up" end
  if is_gamepad_button_down(pad, GAMEPAD_BUTTON_DPAD_DOWN) then return "down", "button:dpad_down" end
  if is_gamepad_button_down(pad, GAMEPAD_BUTTON_DPAD_LEFT) then return "left", "button:dpad_left" end
  if is_gamepad_button_down(pad, GAMEPAD_BUTTON_DPAD_RIGHT) then return "right", "button:dpad_right" end
  if get_gamepad_axis(pad, GAMEPAD_AXIS_LEFT_TRIGGER) >= STICK_ON then return "page_up", "axis:left_trigger" end
  if get_gamepad_axis(pad, GAMEPAD_AXIS_RIGHT_TRIGGER) >= STICK_ON then return "page_down", "axis:right_trigger" end
  local x, y = get_gamepad_axis(pad, GAMEPAD_AXIS_LEFT_X, 0), get_gamepad_axis(pad, GAMEPAD_AXIS_LEFT_Y, 0)
  local was = held[pad]
  local push = was == "left" and -x or was == "right" and x or was == "up" and -y or was == "down" and y or 0
  if push > STICK_OFF then return was end
  if math.max(math.abs(x), math.abs(y)) < STICK_ON then return nil end
  if math.abs(x) > math.abs(y) then return x < 0 and "left" or "right" end
  return y < 0 and "up" or "down"
end

local function is_at_rest(pad)
  for i = 1, #AXES do
    if math.abs(get_gamepad_axis(pad, AXES[i], 0)) > STICK_OFF then return false end
  end
  return not held_action(pad)
end

local function read_held(pad, dt)
  local action, binding = held_action(pad)
  if action ~= held[pad] then
    held[pad], until_repeat[pad] = action, math.huge
    if action and perform(action, false) then
      until_repeat[pad] = REPEAT_DELAY
      host.use_press(binding or STICK[action], pad)
    end
  elseif action then
    until_repeat[pad] = until_repeat[pad] - dt
    if until_repeat[pad] <= 0 then
      until_repeat[pad] = REPEAT_INTERVAL
      perform(action, true)
    end
  end
  local tilt = get_gamepad_axis(pad, GAMEPAD_AXIS_RIGHT_Y, STICK_OFF)
  if tilt ~= 0 and focus.node() then scroll.nearest(focus.node(), tilt * ROWS_A_SECOND * theme.row_height * dt) end
end

local function read_gamepad(pad, dt)
  must_rest[pad] = must_rest[pad] and not is_at_rest(pad)
  if not must_rest[pad] then read_held(pad, dt) end
  for i = 1, #BUTTONS do
    local button = BUTTONS[i]
    if is_gamepad_button_pressed(pad, button[1]) and perform(button[2], false) then host.use_press(button[3], pad) end
  end
end

---Reads the keyboard and the gamepads for one frame.
function controls.update(dt)
  read_keyboard()
  for pad = 0, PADS - 1 do
    if host.rebinding or not is_gamepad_connected(pad) then
      held[pad], must_rest[pad] = nil, host.rebinding
    else
      read_gamepad(pad, dt)
    end
  end
end

---@return boolean pressed True once for a press of Escape or B in the open layer, if the last frame asked too.
function controls.take_cancel()
  if tree.is_covered() then return false end
  local layer = tree.open_layer()
  local cancelled = layer.cancelled == tree.frame
  if cancelled then tree.pressed_at = tree.frame end
  layer.cancelled, layer.cancel_asked = false, tree.frame
  return cancelled
end

---@return boolean wanted True if Escape means something to the widgets that are shown.
function controls.wants_escape()
  local layer, node = focus.layer(), focus.node()
  return layer.kind.modal or layer.cancel_asked == tree.frame or node ~= nil and node.kind.type ~= nil
end

return controls
