-- Which widget the keyboard and the gamepad work on. Each layer has its own, so a closed dialog gives it back.

local host = ...
local scroll = require "rille.ui.scroll"
local trail = require "rille.ui.trail"
local tree = require "rille.ui.tree"
local abs, max = math.abs, math.max

local focus = {
  shown = true, -- False from a click until the next key or button.
}

local found = {}

local function is_in_view(node, scroller)
  return node.y + node.height > scroller.view_y and node.y < scroller.view_y + scroller.view_height
end

-- A column that scrolls takes the focus itself if nothing in it can. Returns whether anything can, in view or not.
local function gather(node, only_in_view, scroller)
  if node.disabled or node.mouse_only then return false end
  local inside = false
  for i = 1, node.count do
    local child = node.children[i]
    local nearest_scroller = only_in_view and node.overflow > 0 and node or scroller
    inside = not child.floating and gather(child, only_in_view, nearest_scroller) or inside
  end
  local takes_focus = node.kind.focusable or node.overflow > 0 and not inside
  if takes_focus and (not scroller or is_in_view(node, scroller)) then found[#found + 1] = node end
  return takes_focus or inside
end

local function forget()
  for i = #found, 1, -1 do found[i] = nil end
end

---@return table[] nodes All that can take the focus in a layer, in the order of the calls.
local function gather_layer(layer, only_in_view)
  forget()
  for i = 1, #tree.roots do
    if tree.roots[i].layer == layer then gather(tree.roots[i], only_in_view) end
  end
  return found
end

---@return table layer The layer that gets input.
function focus.layer() return tree.layers[#tree.layers] end

---@return table? node
function focus.node() return focus.layer().focus end

function focus.set(node)
  local layer = node.layer
  if layer.focus ~= node then node.focused_anew = true end
  layer.focus, layer.blurred = node, false
end

---Leaves a text field, so that keys reach the game again.
function focus.blur()
  local layer = focus.layer()
  layer.focus, layer.blurred = nil, not layer.focus.mouse_only
end

local function go_to(node)
  if not node then return end
  focus.set(node)
  scroll.reveal(node)
end

---Moves the focus in the order of the calls.
---@param step 1|-1
function focus.cycle(step)
  local nodes, at = gather_layer(focus.layer()), step > 0 and 0 or 1
  for i, node in ipairs(nodes) do
    if node == focus.node() then at = i end
  end
  if #nodes > 0 then go_to(nodes[(at + step - 1) % #nodes + 1]) end
end

local function nearest(from, nodes, direction)
  local along, length, across, breadth, aside_cost = "y", "height", "x", "width", 0.1
  if direction == "left" or direction == "right" then
    along, length, across, breadth, aside_cost = "x", "width", "y", "height", 2
  end
  local best, least = nil, math.huge
  for _, node in ipairs(nodes) do
    local ahead = (direction == "down" or direction == "right") and node[along] - from[along] - from[length]
      or from[along] - node[along] - node[length]
    local aside = max(0, node[across] - from[across] - from[breadth], from[across] - node[across] - node[breadth])
    local cost = ahead + aside * aside_cost + abs(node[across] - from[across]) / 1000
    if node ~= from and ahead >= 0 and cost < least then best, least = node, cost end
  end
  return best
end

-- The search widens from container to container, so the focus stays in a column for as long as it can.
local function neighbour(from, direction)
  local scope = from
  while not scope.floating do
    scope = scope.parent
    forget()
    for i = 1, scope.count do
      if not scope.children[i].floating then gather(scope.children[i], true) end
    end
    local best = nearest(from, found, direction)
    if best then return best end
  end
  return nearest(from, gather_layer(from.layer, true), direction)
end

---Moves the focus to the nearest widget in a direction. A new press goes round from the bottom to the top.
---@param direction "up"|"down"|"left"|"right"
---@param repeated boolean
function focus.move(direction, repeated)
  local from = focus.node()
  if not from then return focus.cycle(1) end
  if direction == "down" and scroll.is_below_view(from) and scroll.nearest(from, from.height) then return end
  local best = neighbour(from, direction)
  if best then return go_to(best) end
  if direction == "left" or direction == "right" then return end
  local down = direction == "down"
  if scroll.nearest(from, down and from.height or -from.height) then return end
  if repeated or scroll.is_below_view(from) then return end
  local nodes = gather_layer(from.layer)
  go_to(nodes[down and 1 or #nodes])
end

local function is_usable(node)
  return node.frame == tree.frame and not node.inert and (node.kind.focusable or node.overflow > 0)
end

-- The calls of a loop are told apart by their order. When the loop gains or loses an item, the labels move along.
local function follow_label(node)
  local parent = node.parent
  if not node.old_label or node.old_label == node.label or parent.count == node.sibling_count then return node end
  for i = 1, parent.count do
    local other = parent.children[i]
    if other.site == node.site and other.kind == node.kind and other.label == node.old_label
      and other.old_label ~= other.label and is_usable(other) then
      return other
    end
  end
  return node
end

local function is_same_after_edit(lost, node)
  return tree.edited and node.born == tree.frame and node.kind == lost.kind and node.label == lost.label
end

-- Prefers the same widget after an edit, and then the nearest one in the same container.
local function successor(lost, nodes, all_new)
  local best, least = nil, math.huge
  for _, node in ipairs(nodes) do
    if is_same_after_edit(lost, node) then return node end
    local distance = abs(node.y - lost.y) + abs(node.x - lost.x)
    local near = node.parent == lost.parent or node.parent and node.parent.parent == lost.parent.parent
      and not node.parent.floating
    if near and distance < least then best, least = node, distance end
  end
  return (tree.edited or not all_new) and best or nil
end

local function are_all_new(nodes)
  for i = 1, #nodes do
    if nodes[i].born ~= tree.frame then return false end
  end
  return true
end

local function first_choice(nodes)
  for i = 1, #nodes do
    if nodes[i].options.focus then return nodes[i] end
  end
  return nodes[1]
end

---@param lost? table The widget that had the focus, unless its menu has become another.
---@return table? node
---@return table? stop Its menu in the trail, or nil for a new menu.
local function choose(layer, lost, asking, stop)
  local nodes = gather_layer(layer)
  if not nodes[1] and not layer.kind.modal then trail.note_no_menu() end
  layer.blurred = layer.blurred and nodes[1] ~= nil and nodes[1].born ~= tree.frame
  if layer.blurred or not nodes[1] then return asking, stop end
  local all_new = are_all_new(nodes)
  local twin, earlier = trail.go_back(nodes, all_new)
  if twin then return twin, earlier end
  local near = lost and successor(lost, nodes, all_new)
  return asking or near or first_choice(nodes), near and stop
end

---Keeps the focus on a widget that exists, once the frame is laid out. It stays as it is during a rebinding.
---@return boolean scrolled
function focus.settle()
  if host.rebinding then return false end
  local layer, asking = focus.layer(), tree.asks_for_focus
  local before, stop = layer.focus, trail.return_to(layer)
  asking = asking and asking.layer == layer and is_usable(asking) and asking or nil
  local node = before and is_usable(before) and (before.floating and before or follow_label(before))
  local is_other = node and stop and trail.is_other_menu(stop, node)
  if node and not is_other then
    node = asking or node
  else
    node, stop = choose(layer, not is_other and before or nil, asking, stop)
  end
  layer.focus = node
  if not node then return false end
  trail.note(node, stop)
  node.sibling_count = node.parent.count
  if node == before then return false end
  -- Only a text field that an edit has replaced keeps its caret. The focus may also move in the frame of a reload.
  local editor = tree.edited and before and node.kind == before.kind and before.editor
  layer.blurred, node.focused_anew = false, not editor
  if editor then node.editor = editor end
  -- A new menu opens at its top, even if a long text comes before its first button.
  if not stop and not node.options.focus then return scroll.rewind(node) end
  return scroll.reveal(node)
end

return focus
