-- The menus that the player has come through, each with the widget that had the focus. Going back to one of them
-- gives that widget the focus again, and forgets the menus after it.

local tree = require "rille.ui.tree"

local MOST_MENUS = 32

local trail = {}
local stops = {}
local last_menu_at = 0

-- A container with an id is known by that alone.
local function title_of(node)
  while not node.floating do
    node = node.parent
    if node.title then return node.id == nil and node.title or "" end
  end
  return ""
end

-- Clocks, counts and rows of dots do not make a text another one.
local function differ(a, b) return a ~= b and (a or ""):gsub("[%d%p%s]", "") ~= (b or ""):gsub("[%d%p%s]", "") end

local function is_covered(stop)
  local scene = stop.node.scene
  return scene and scene.paused and not scene.ended
end

local function keep_up_to(last)
  for i = #stops, last + 1, -1 do stops[i] = nil end
end

---Forgets the dialogs that have closed above a layer.
---@return table? stop The layer's last menu.
function trail.return_to(layer)
  for i = #stops, 1, -1 do
    if is_covered(stops[i]) then return nil end
    if stops[i].layer == layer then
      keep_up_to(i)
      return stops[i]
    end
  end
end

local function are_all_relabelled(parent)
  local count = 0
  for i = 1, parent.count do
    local child = parent.children[i]
    if child.kind.focusable and child.born ~= tree.frame then
      if not differ(child.old_label, child.label) then return false end
      count = count + 1
    end
  end
  return count > 1
end

---Tells whether the calls that made a menu now make another, as when one function shows all of a game's menus.
---@param stop table
---@param node table The widget with the focus.
function trail.is_other_menu(stop, node)
  if tree.edited or stop.node ~= node then return false end
  local pressed = tree.frame - tree.pressed_at <= 1 and node.kind.name == "button"
  if differ(stop.title, title_of(node)) then return pressed or differ(stop.label, node.label) end
  return pressed and node.parent.id == nil and are_all_relabelled(node.parent)
end

-- Returns nil unless the same calls have led to both nodes.
local function distance(a, b)
  local sum = 0
  while a ~= b do
    if not (a and b) or a.kind ~= b.kind or a.site ~= b.site or a.id ~= b.id or a.scene ~= b.scene then return nil end
    sum, a, b = sum + math.abs(a.index - b.index), a.parent, b.parent
  end
  return sum
end

local function find_twin(stop, nodes, all_new)
  local best, least = nil, math.huge
  for _, node in ipairs(nodes) do
    local same_label = not differ(stop.label, node.label)
    local cost = (same_label or all_new) and distance(stop.node, node)
    if cost and cost < least and not differ(stop.title, title_of(node)) then best, least = node, cost end
  end
  return best
end

---Looks for an earlier menu among some widgets.
---@param all_new boolean True if none of them was there in the last frame.
---@return table? node The one that had the focus.
---@return table? stop
function trail.go_back(nodes, all_new)
  for i = #stops, 1, -1 do
    local twin = find_twin(stops[i], nodes, all_new)
    if twin then
      keep_up_to(i)
      return twin, stops[i]
    end
  end
end

---Notes the widget that has the focus.
---@param stop? table Its menu, or nil for a new one.
function trail.note(node, stop)
  if not stop then
    stop = {}
    stops[#stops + 1] = stop
    if #stops > MOST_MENUS then table.remove(stops, 1) end
  end
  stop.node, stop.layer, stop.label, stop.title, last_menu_at = node, node.layer, node.label, title_of(node), tree.frame
end

---Forgets the menus once none shows. A change of scene may leave one frame empty.
function trail.note_no_menu()
  local last = stops[#stops]
  if last and last.node.frame == tree.frame and not last.node.covered then last_menu_at = tree.frame end
  while tree.frame - last_menu_at > 1 and stops[1] and not is_covered(stops[#stops]) do stops[#stops] = nil end
end

return trail
