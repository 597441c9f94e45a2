-- Which widget the keyboard and the gamepad work on. Each layer has its own, so a closed dialog gives it back.

local scroll = require "rille.ui.scroll"
local tree = require "rille.ui.tree"
local abs, max = math.abs, math.max

local focus = {
  shown = true, -- False from a click until the next key or button.
}

local found = {}

local function is_in_view(node, scroller)
  return node.y + node.height > scroller.view_y and node.y < scroller.view_y + scroller.view_height
end

-- A column that scrolls takes the focus itself if nothing in it can.
local function gather(node, only_in_view, scroller)
  if node.disabled or node.mouse_only then return end
  local before = #found
  for i = 1, node.count do
    local child = node.children[i]
    if not child.floating then gather(child, only_in_view, only_in_view and node.overflow > 0 and node or scroller) end
  end
  local takes_focus = node.kind.focusable or node.overflow > 0 and #found == before
  if takes_focus and (not scroller or is_in_view(node, scroller)) then found[#found + 1] = node end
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
  local best = neighbour(from, direction)
  if best then return go_to(best) end
  if direction == "left" or direction == "right" then return end
  local down = direction == "down"
  if scroll.nearest(from, down and from.height or -from.height) or repeated then return end
  local nodes = gather_layer(from.layer)
  go_to(nodes[down and 1 or #nodes])
end

local function is_usable(node)
  return node.frame == tree.frame and not node.disabled and (node.kind.focusable or node.overflow > 0)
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

-- Prefers the same widget after an edit, then the nearest one in the same container, then the game's choice.
local function successor(lost, nodes)
  local best, least = nil, math.huge
  for _, node in ipairs(lost and nodes or {}) do
    if tree.edited and node.born == tree.frame and node.kind == lost.kind and node.label == lost.label then
      return node
    end
    local distance = abs(node.y - lost.y) + abs(node.x - lost.x)
    local near = node.parent == lost.parent or node.parent and node.parent.parent == lost.parent.parent
      and not node.parent.floating
    if near and distance < least then best, least = node, distance end
  end
  return best or nodes[1]
end

---Keeps the focus on a widget that exists, once the frame is laid out.
---@return boolean scrolled
function focus.settle()
  local layer = focus.layer()
  local before = layer.focus
  local node = before and is_usable(before) and (before.floating and before or follow_label(before))
  if tree.asks_for_focus and tree.asks_for_focus.layer == layer and is_usable(tree.asks_for_focus) then
    node = tree.asks_for_focus
  elseif not node then
    local nodes = gather_layer(layer)
    layer.blurred = layer.blurred and nodes[1] ~= nil and nodes[1].born ~= tree.frame
    node = not layer.blurred and successor(before, nodes)
  end
  layer.focus = node or nil
  if not node then return false end
  node.sibling_count = node.parent.count
  if node == before then return false end
  layer.blurred, node.focused_anew = false, not tree.edited
  if tree.edited and before and node.kind == before.kind then node.editor = before.editor end
  return scroll.reveal(node)
end

return focus
