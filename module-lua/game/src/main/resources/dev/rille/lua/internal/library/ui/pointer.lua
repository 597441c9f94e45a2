-- Gives the mouse to the widgets, by the rectangles in which the player last saw them.

local host = ...
local focus = require "rille.ui.focus"
local scroll = require "rille.ui.scroll"
local theme = require "rille.ui.theme"
local tree = require "rille.ui.tree"

local DOUBLE_CLICK_SECONDS, DOUBLE_CLICK_PIXELS = 0.4, 4
local ROWS_FOR_A_NOTCH = 1.5

local pointer = { x = 0, y = 0 }
local hovered, held, holds_bar, game_holds, shows_beam
local clicks, since_click, click_x, click_y = 0, math.huge, 0, 0

local function contains(node, x, y)
  return x >= node.x and x < node.x + node.width and y >= node.y and y < node.y + node.height
end

local function node_at(node, x, y)
  if not contains(node, x, y) then return nil end
  if node.overflow == 0 or y >= node.view_y and y < node.view_y + node.view_height then
    for i = node.count, 1, -1 do
      local hit = not node.children[i].floating and node_at(node.children[i], x, y)
      if hit then return hit end
    end
  end
  return (node.kind.solid or node.kind.focusable or node.overflow > 0) and node or nil
end

local function hit_test(layer, x, y)
  if get_cursor_mode() == CURSOR_CAPTURED then return nil end
  for i = #tree.roots, 1, -1 do
    local hit = tree.roots[i].layer == layer and node_at(tree.roots[i], x, y)
    if hit then return hit end
  end
end

local function press(layer, node, x, y)
  local near = math.abs(x - click_x) + math.abs(y - click_y) <= DOUBLE_CLICK_PIXELS
  clicks = near and since_click < DOUBLE_CLICK_SECONDS and clicks + 1 or 1
  since_click, click_x, click_y = 0, x, y
  if layer.focus and layer.focus ~= node and layer.focus.kind.type then focus.blur() end
  held, game_holds = node, not node and not layer.kind.modal
  if not node and layer.kind.dismiss then
    layer.kind.dismiss(layer)
    held = layer.parent -- The rest of this click is not the game's.
    return
  end
  if not node or node.disabled then return end
  focus.shown, holds_bar = false, scroll.is_on_bar(node, x)
  if holds_bar then return scroll.grab(node, y) end
  if node.kind.focusable and (node.kind.type or not node.mouse_only) and not host.rebinding then focus.set(node) end
  if node.kind.press then node.kind.press(node, x, y, clicks) end
end

local function hold(node, x, y)
  local kind, released = held.kind, not is_mouse_button_down(MOUSE_BUTTON_LEFT)
  if not held.inert and held.frame == tree.frame then
    if holds_bar then
      scroll.drag(held, y)
    elseif kind.drag then
      kind.drag(held, x, y)
    elseif released and node == held and kind.click then
      kind.click(held, x, y, clicks)
    end
  end
  held.held = not released and node == held and not held.disabled
  if released then held, holds_bar = nil, false end
end

-- A cursor that the game has chosen stays.
local function show_beam(wanted)
  if wanted and not shows_beam and get_cursor() == CURSOR_SHAPE_ARROW then
    set_cursor(CURSOR_SHAPE_TEXT)
    shows_beam = true
  elseif shows_beam and not wanted then
    if get_cursor() == CURSOR_SHAPE_TEXT then set_cursor(CURSOR_SHAPE_ARROW) end
    shows_beam = false
  end
end

-- During a rebinding, a click beside the controls is the press to bind.
local function uses_click(layer, node)
  if host.rebinding then return node and node.kind.focusable and not node.disabled end
  return node or layer.kind.modal
end

---Reads the mouse for one frame.
---@return boolean taken True if the game should ignore the mouse.
function pointer.update(dt)
  local layer, x, y = focus.layer(), get_mouse_position()
  local node, moved = hit_test(layer, x, y), x ~= pointer.x or y ~= pointer.y
  pointer.x, pointer.y, since_click = x, y, since_click + dt
  if is_mouse_button_pressed(MOUSE_BUTTON_LEFT) then
    if uses_click(layer, node) then host.use_press("mouse:left") end
    press(layer, node, x, y)
  end
  local taken = layer.kind.modal or held ~= nil or node ~= nil and not game_holds
  if hovered then hovered.hovered = false end
  hovered = node and not node.disabled and not game_holds and (not held or held == node) and node
  if hovered then
    hovered.hovered = true
    if moved and node.kind.hover then node.kind.hover(node, x, y) end
  end
  show_beam(hovered and hovered.kind.type)
  if held then hold(node, x, y) end
  game_holds = game_holds and is_mouse_button_down(MOUSE_BUTTON_LEFT)
  if node and get_mouse_wheel() ~= 0 then
    scroll.nearest(node, -get_mouse_wheel() * ROWS_FOR_A_NOTCH * theme.row_height)
  end
  return taken
end

return pointer
