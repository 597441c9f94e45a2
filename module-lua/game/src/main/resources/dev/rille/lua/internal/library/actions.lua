---Named actions and axes, bound to keys, mouse buttons and gamepads. The player can rebind them.
---They need no update call, and work in both `update` and `fixed_update`.
---```lua
---local actions = require "rille.actions"
---local controls = actions.new {
---  bindings = {
---    left = { "key:a", "axis:left_x-" },
---    right = { "key:d", "axis:left_x+" },
---    jump = { "key:space", "button:a" },
---  },
---  axes = { walk = { "left", "right" } },
---}
---local x = 400
---
---function update(frame)
---  x = x + 200 * controls:value("walk") * frame.dt
---  draw_circle(x, controls:is_down("jump") and 250 or 300, 20)
---end
---```

local host = ...
local rebinding = require "rille.actions.rebinding"
local values = require "rille.actions.values"
local index_of, device_of, normalized = values.index_of, values.device_of, values.normalized
local check_bindings, check_options, check_device = values.check_bindings, values.check_options, values.check_device
local input = host.action_input()
local actions = {}
local CANCEL = { "key:escape", "button:back" }

---The options of `actions.new`.
---@class rille.ControlOptions
---@field bindings table<string, string[]> Each action's default bindings, such as `"key:space"`, `"mouse:left"`, `"button:a"` or `"axis:left_x-"`.
---@field axes? table<string, string[]> Each axis's actions: negative and positive, or left, right, up and down.
---@field gamepad? integer|false The gamepad to read, from 0 to 3, or false for none. Default: all.
---@field keyboard? boolean False to ignore the keyboard and the mouse. Default: `true`.
---@field dead_zone? number How far a stick or a trigger moves before its value leaves 0. Default: `0.2`.

---One player's actions, from `actions.new`. You can change its fields at any time.
---@class rille.Controls
---@field gamepad? integer|false The gamepad to read. It is nil for all, and false for none.
---@field keyboard boolean Whether the keyboard and the mouse are read.
---@field dead_zone number How far a stick or a trigger moves before its value leaves 0.
---@field package defaults table<string, string[]> The game's own table, so that its edits apply.
---@field package changes table<string, string[]> The player's bindings, which hide the defaults.
---@field package axes table<string, string[]>
---@field package request? table The rebinding that waits for a press.
local Controls = {}
Controls.__index = Controls

local DOT_CALL = "call a method of the controls with a colon, as in controls:is_down(action)"

local function check_self(self)
  if type(self) ~= "table" then error(DOT_CALL, 3) end
end

local function bindings_of(self, action)
  if type(self) ~= "table" then error(DOT_CALL, 3) end
  local defaults = self.defaults[action]
  if defaults then return self.changes[action] or defaults end
  error(self.axes[action] and action .. " is an axis, which has only a value"
    or "there is no action named " .. tostring(action), 3)
end

---Creates one player's controls.
---@param options rille.ControlOptions The actions, the axes and the devices.
---@return rille.Controls controls The new controls.
function actions.new(options)
  check_options(options, { "bindings", "axes", "gamepad", "keyboard", "dead_zone" })
  local defaults, axes, dead_zone = options.bindings, options.axes or {}, options.dead_zone or 0.2
  if type(defaults) ~= "table" then error("bindings must be a table, got " .. type(defaults), 2) end
  if type(axes) ~= "table" then error("axes must be a table, got " .. type(axes), 2) end
  for action, list in pairs(defaults) do check_bindings(list, action) end
  for axis, parts in pairs(axes) do
    if defaults[axis] then error(axis .. " names both an action and an axis", 2) end
    if type(parts) ~= "table" or #parts ~= 2 and #parts ~= 4 then error(axis .. " needs 2 or 4 actions", 2) end
    for _, action in ipairs(parts) do
      if not defaults[action] then error(("the axis %s names %s, which is no action"):format(axis, action), 2) end
    end
  end
  if options.gamepad and not index_of({ 0, 1, 2, 3 }, options.gamepad) then
    error("gamepad must be from 0 to 3, or false, got " .. tostring(options.gamepad), 2)
  end
  if not (type(dead_zone) == "number" and dead_zone >= 0 and dead_zone < 1) then
    error("dead_zone must be at least 0 and less than 1, got " .. tostring(dead_zone), 2)
  end
  for _, list in pairs(defaults) do input.claim(list) end
  return setmetatable({
    defaults = defaults, changes = {}, axes = axes,
    gamepad = options.gamepad, keyboard = options.keyboard ~= false, dead_zone = dead_zone,
  }, Controls)
end

---Returns a binding's name for the player, such as `"Space"` or `"Left stick up"`. A key's follows the keyboard layout.
---@param binding string A binding, such as `"key:space"`.
---@return string label The text to show.
function actions.label(binding)
  local kind, name = check_bindings({ binding }, "label")[1]:match("(%a+):(.*)")
  if kind == "key" then return get_key_label(find_key(name)) end
  name = name:gsub("_x%-", " stick left"):gsub("_x%+", " stick right"):gsub("_y%-", " stick up")
    :gsub("_y%+", " stick down"):gsub("thumb", "stick press"):gsub("dpad", "D-pad"):gsub("_", " ")
    :gsub("^.", string.upper)
  return kind == "mouse" and name .. " mouse button" or name
end

---Returns whether an action is held down. A stick or a trigger is down from half of its way.
---@param action string The action's name.
---@return boolean down True while any of its bindings is down.
function Controls:is_down(action)
  local state = input.state(self.keyboard, self.gamepad, bindings_of(self, action))
  return state == BUTTON_DOWN or state == BUTTON_PRESSED
end

---Returns whether an action went down in this frame or fixed step.
---@param action string The action's name.
---@return boolean pressed True once for each press.
function Controls:is_pressed(action)
  return input.state(self.keyboard, self.gamepad, bindings_of(self, action)) == BUTTON_PRESSED
end

---Returns whether an action came up in this frame or fixed step.
---@param action string The action's name.
---@return boolean released True once for each release.
function Controls:is_released(action)
  return input.state(self.keyboard, self.gamepad, bindings_of(self, action)) == BUTTON_RELEASED
end

local function strength(self, bindings)
  return self.request and 0 or input.strength(self.keyboard, self.gamepad, bindings)
end

local function difference(self, negative, positive)
  return strength(self, bindings_of(self, positive)) - strength(self, bindings_of(self, negative))
end

---Returns how far an action or an axis is pushed. The value rises smoothly from the edge of the dead zone.
---@param name string The name of an action or an axis.
---@return number x From 0 to 1 for an action, and from -1 to 1 for an axis.
---@return number? y For an axis of four actions, from -1 for up to 1 for down. The length of x, y is at most 1.
function Controls:value(name)
  check_self(self)
  local axis, dead_zone = self.axes[name], self.dead_zone
  local x = axis and difference(self, axis[1], axis[2]) or strength(self, bindings_of(self, name))
  local y = axis and axis[3] and difference(self, axis[3], axis[4])
  local length = math.sqrt(x * x + (y and y * y or 0))
  if length <= dead_zone then x, y, length = 0, y and 0, 1 end
  local wanted = math.min(1, (length - dead_zone) / (1 - dead_zone))
  if y then return x / length * wanted, y / length * wanted end
  return x / length * wanted
end

---Returns the device on which this player last pressed something. The mouse counts as the keyboard.
---@return "keyboard"|"gamepad" device Before any press, it is the keyboard if the player has one.
---@return integer? gamepad The gamepad's index, if one was pressed last.
function Controls:last_device()
  check_self(self)
  local gamepad = input.last_gamepad(self.keyboard, self.gamepad)
  return self.keyboard and not gamepad and "keyboard" or "gamepad", gamepad
end

---Returns an action's bindings.
---@param action string The action's name.
---@param device? "keyboard"|"gamepad" The device whose bindings to return. Default: both.
---@return string[] bindings A new list.
function Controls:get_bindings(action, device)
  check_device(device)
  local found = {}
  for _, binding in ipairs(check_bindings(bindings_of(self, action), action)) do
    if not device or device_of(binding) == device then found[#found + 1] = binding end
  end
  return found
end

---Replaces an action's bindings.
---@param action string The action's name.
---@param bindings string[] The new bindings. An empty list unbinds the action.
function Controls:set_bindings(action, bindings)
  bindings_of(self, action)
  self.changes[action] = check_bindings(bindings, action)
  input.claim(self.changes[action])
end

---Returns what to show in a prompt for an action, such as `"Space"` or `"A"`.
---@param action string The action's name.
---@param device? "keyboard"|"gamepad" The device to name a binding of. Default: the last device, if it has one.
---@return string label The label of the first such binding, or `""` if there is none.
function Controls:label(action, device)
  local any = bindings_of(self, action)[1]
  check_device(device)
  local binding = self:get_bindings(action, device or self:last_device())[1] or not device and any
  return binding and actions.label(binding) or ""
end

---Returns the actions that have a binding. Use it to find conflicts.
---@param binding string A binding, such as `"key:space"`.
---@return string[] names A new list of the actions' names.
function Controls:find_actions(binding)
  check_self(self)
  local wanted, names = check_bindings({ binding }, "find_actions")[1], {}
  for action in pairs(self.defaults) do
    if index_of(self:get_bindings(action), wanted) then names[#names + 1] = action end
  end
  return names
end

---Puts the default bindings back.
---@param action? string The action to reset. Default: all.
function Controls:reset(action)
  check_self(self)
  if action then bindings_of(self, action) end
  for name in pairs(self.changes) do
    if not action or name == action then self.changes[name] = nil end
  end
end

---Returns the bindings that have been changed, for `write_save`.
---@return table<string, string[]> changes A new table, with the bindings of each changed action.
function Controls:get_changes()
  check_self(self)
  local copy = {}
  for action, list in pairs(self.changes) do copy[action] = self.defaults[action] and normalized(list) end
  return copy
end

---Restores what `Controls:get_changes` returned. Every other action gets its defaults.
---Entries that are damaged, or whose action no longer exists, are skipped.
---@param changes? table<string, string[]> What `read_save` returned. Default: no changes.
function Controls:set_changes(changes)
  check_self(self)
  self:reset()
  for action, list in pairs(type(changes) == "table" and changes or {}) do
    self.changes[action] = self.defaults[action] and normalized(list)
    input.claim(self.changes[action] or {})
  end
end

---The options of `Controls:rebind`.
---@class rille.RebindOptions
---@field device? "keyboard"|"gamepad" The device to take a press from. Default: either.
---@field slot? integer Which of the action's bindings on that device to replace. A higher number adds one. Default: `1`.
---@field cancel? string[] The bindings that cancel. Default: `{ "key:escape", "button:back" }`.

---Waits for the player's next press, and binds it to an action. That press fires no action, and works no menu.
---@param action string The action's name.
---@param finished? fun(binding: string?) Called with the new binding, or with nil after a cancel. Default: `nil`.
---@param options? rille.RebindOptions Which binding to replace. Default: the first on the device that is pressed.
function Controls:rebind(action, finished, options)
  bindings_of(self, action)
  options = options or {}
  if finished and type(finished) ~= "function" then error("finished must be a function, got " .. type(finished), 2) end
  check_options(options, { "device", "slot", "cancel" })
  check_device(options.device)
  local slot, cancel = options.slot or 1, check_bindings(options.cancel or CANCEL, "cancel")
  if not (type(slot) == "number" and slot >= 1) then error("slot must be at least 1, got " .. tostring(slot), 2) end
  self:cancel_rebind()
  rebinding.start(self, { action = action, finished = finished, device = options.device, slot = slot, cancel = cancel })
end

---Returns the action that waits for a press. It still does in the frame of that press.
---@return string? action The action's name, or nil.
function Controls:rebinding()
  check_self(self)
  return self.request and self.request.action
end

---Stops waiting for a press, and leaves the bindings as they are.
function Controls:cancel_rebind()
  check_self(self)
  if self.request then rebinding.finish(self, nil) end
end

host.after_frame(function()
  if input.is_key_claimed(host.exit_key()) then host.hold_exit_key() end
end)

return actions
