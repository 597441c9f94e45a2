-- The widgets of a frame, as a tree of nodes. A node lives on for as long as each frame makes its call again.
-- A call is known by where it stands in the game's code, so labels are free to repeat or to change.

local host = ...
local check = require "rille.ui.check"
local call_site = host.call_site

---What all widgets of one sort share. `layout`, `paint` and `input` call the functions that it has.
---@class rille.ui.Kind
---@field name string
---@field types table<string, string> The type of each option.
---@field direction? "row"|"column" Set for a container.
---@field captioned? boolean True if the label stands to the left, in line with those of its neighbours.
---@field focusable? boolean
---@field solid? boolean True if it keeps the mouse from the game.
---@field tall? boolean True if it takes the whole height of a row.
---@field modal? boolean True if it begins a layer, which alone gets input.
---@field check? fun(options: table) Raises an error for options that have the right type but a wrong value.
---@field measure? fun(node: table): number, number The size that it would like.
---@field height_at? fun(node: table, width: number): number
---@field position? fun(node: table, screen_width: number, screen_height: number): number, number
---@field placed? fun(node: table)
---@field paint? fun(node: table, focused: boolean)
---@field act? fun(node: table, action: string, repeated: boolean): boolean? Returns true if it has used the action.
---@field type? fun(node: table, keystroke: table): boolean? Returns true if it has used the keystroke.
---@field hover? fun(node: table, x: number, y: number)
---@field press? fun(node: table, x: number, y: number, clicks: integer)
---@field drag? fun(node: table, x: number, y: number)
---@field click? fun(node: table, x: number, y: number, clicks: integer)
---@field dismiss? fun(node: table) Closes a layer, on Escape or a click beside it.

local COMMON = {
  width = "number", height = "number", grow = "number", anchor = "number", margin = "number", x = "number",
  y = "number", disabled = "boolean", focus = "boolean", mouse_only = "boolean", id = "any",
}

local tree = {
  frame = 1,
  roots = {}, -- The nodes that are placed on the screen, not by a parent.
  layers = {}, -- The screen, and then each modal node.
  edited = false, -- True from a reload until a frame has been drawn.
  asks_for_focus = nil, -- The node whose option `focus` has become true in this frame.
  pressed_at = 0, -- The last frame in which the game was told of a press or a cancel.
  closed = nil, -- Why no widget can be added now.
}

---@param name string
---@param types table<string, string> Its options, besides the common ones.
---@param fields? table
---@return rille.ui.Kind
function tree.kind(name, types, fields)
  local kind = fields or {}
  kind.name, kind.types = name, {}
  for option, wanted in pairs(COMMON) do kind.types[option] = wanted end
  for option, wanted in pairs(types) do kind.types[option] = wanted end
  return kind
end

local function new_node(kind, parent)
  return {
    kind = kind, parent = parent, options = {}, children = kind.direction and {}, born = tree.frame,
    count = 0, x = 0, y = 0, width = 0, height = 0, indent = 0, scroll = 0, overflow = 0,
  }
end

local COLUMN = tree.kind("column", {}, { direction = "column" })
local screen = new_node(COLUMN)
local LOOSE = tree.kind("column", {}, { direction = "column" }) -- Holds a scene's widgets that are in no container.
local beneath = new_node(COLUMN) -- The layer of covered scenes. It never gets input.
screen.layer = screen
tree.layers[1] = screen
local current = screen

---Forgets the last frame's calls, also those that an error has cut short.
function tree.begin()
  for i = #tree.roots, 1, -1 do tree.roots[i] = nil end
  for i = #tree.layers, 2, -1 do tree.layers[i] = nil end
  tree.frame, current, screen.count = tree.frame + 1, screen, 0
  tree.asks_for_focus = nil
end

---Drops the children that this frame has not called.
---@param node table
function tree.trim(node)
  local children = node.children
  for i = #children, node.count + 1, -1 do children[i] = nil end
end

---Drops all that this frame has not called at the top level.
function tree.finish() tree.trim(screen) end

---@return boolean covered True while a scene runs that lies under another.
function tree.is_covered() return host.timer_group ~= nil and host.timer_group.paused == true end

-- An edit moves lines, so the first frame after it goes by labels and order.
local function claim(parent, kind, site, id, label)
  local children, at, scene = parent.children, parent.count + 1, host.timer_group
  parent.count = at
  for i = at, #children do
    local node = children[i]
    local same = node.site == site
    if tree.edited then same = kind.direction or node.label == label end
    if node.kind == kind and node.id == id and node.scene == scene and (same or id ~= nil) then
      if i > at then table.insert(children, at, table.remove(children, i)) end
      return node
    end
  end
  local node = new_node(kind, parent)
  node.id, node.scene = id, scene
  table.insert(children, at, node)
  return node
end

-- The game may change its table before the frame is laid out. Unlike `pairs`, `next` makes no garbage.
local function copy_options(node, options)
  local kept = node.options
  if node.has_options then
    for name in next, kept do kept[name] = nil end
  end
  node.has_options = options ~= nil
  if not options then return end
  for name, value in next, options do kept[name] = value end
end

local function check_options(kind, options)
  check.argument(kind.name, "options", options, "table")
  for name, value in next, options do check.option(kind.name, name, value, kind.types) end
  if kind.check then kind.check(options) end
end

local function attach(node, parent, floating)
  local options, covered = node.options, parent.covered or parent == screen and tree.is_covered()
  node.frame, node.floating, node.count, node.index, node.title = tree.frame, floating, 0, parent.count, nil
  if node.kind.modal then
    node.layer, node.disabled, node.mouse_only = node, options.disabled, options.mouse_only
    if not covered then tree.layers[#tree.layers + 1] = node end
  else
    node.layer = covered and parent == screen and beneath or parent.layer
    node.disabled, node.mouse_only = parent.disabled or options.disabled, parent.mouse_only or options.mouse_only
  end
  node.covered, node.inert = covered, covered or node.disabled
  if floating then tree.roots[#tree.roots + 1] = node end
  return node
end

local function loose_column()
  for i = 1, screen.count do
    local node = screen.children[i]
    if node.kind == LOOSE and node.scene == host.timer_group then return node end
  end
  return attach(claim(screen, LOOSE), screen, true)
end

---Adds a widget to the container that is open.
---@param kind rille.ui.Kind
---@param label? string
---@param options? table
---@return table node
function tree.add(kind, label, options)
  if tree.closed then check.fail("ui." .. kind.name .. " cannot be called " .. tree.closed) end
  if options ~= nil then check_options(kind, options) end
  local parent = current
  local floating = kind.modal or options and options.anchor ~= nil or parent == screen and kind.direction ~= nil
  if parent == screen and not floating then parent = loose_column() end
  local site, id = call_site(), options and options.id
  local node = claim(parent, kind, site, id, label)
  local asked = node.options.focus
  copy_options(node, options)
  if node.options.focus and not asked then tree.asks_for_focus = node end
  node.site, node.old_label, node.label = site, node.label, label
  return attach(node, parent, floating)
end

---Calls a function that adds a container's widgets.
---@param node table
---@param body fun(argument: any)
---@param argument? any
function tree.fill(node, body, argument)
  local outer = current
  current = node
  if argument then body(argument) else body() end
  current = outer
end

---@return table layer The layer that widgets are being added to.
function tree.open_layer() return current.layer end

---Returns what the player has made of a widget's value since the last frame, or else the game's value.
---@generic T
---@param node table
---@param given T
---@return T value
---@return boolean changed
function tree.exchange(node, given)
  local chosen = node.chosen
  if chosen == nil or node.inert then chosen = given end
  node.value, node.chosen = chosen, nil
  return chosen, chosen ~= given
end

---Returns once that the player has activated a widget.
---@param node table
---@return boolean
function tree.take_activation(node)
  local activated = node.activated == true and not node.inert
  node.activated = false
  if activated then tree.pressed_at = tree.frame end
  return activated
end

---Keeps the player's new value for `exchange`.
---@param node table
---@param value any
function tree.choose(node, value) node.value, node.chosen = value, value end

return tree
