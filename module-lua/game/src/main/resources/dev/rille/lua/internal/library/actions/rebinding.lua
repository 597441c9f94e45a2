-- The wait for a press to bind. While it lasts, `host.rebinding` tells rille.ui to leave keys and gamepads alone.

local host = ...
local values = require "rille.actions.values"
local input = host.action_input()
local index_of, device_of = values.index_of, values.device_of

local rebinding = {}
local waiting = {}

---@param controls rille.Controls
---@param request table
function rebinding.start(controls, request)
  controls.request, host.rebinding = request, true
  if not index_of(waiting, controls) then waiting[#waiting + 1] = controls end
end

---@param controls rille.Controls
---@param binding? string
function rebinding.finish(controls, binding)
  local request = controls.request
  table.remove(waiting, index_of(waiting, controls))
  controls.request, host.rebinding = nil, waiting[1] ~= nil
  if request.finished then request.finished(binding) end
end

local function replace(self, action, binding, slot)
  local list = self:get_bindings(action)
  local place = index_of(list, self:get_bindings(action, device_of(binding))[slot]) or #list + 1
  -- If the action has the binding in another slot, the two change places.
  list[index_of(list, binding) or place] = list[place] or binding
  list[place] = binding
  self:set_bindings(action, list)
end

host.before_frame(function()
  for i = 1, #waiting do
    local controls, request = waiting[i], waiting[i].request
    for binding in function() return input.take_press(controls.keyboard, controls.gamepad) end do
      local fits = not request.device or device_of(binding) == request.device or index_of(request.cancel, binding)
      request.pressed = request.pressed or fits and binding
    end
  end
end)

host.after_frame(function()
  for i = #waiting, 1, -1 do
    local controls = waiting[i]
    local request = controls and controls.request
    if request and request.pressed then
      local binding = controls.defaults[request.action] and not index_of(request.cancel, request.pressed)
        and request.pressed or nil
      if binding then replace(controls, request.action, binding, request.slot) end
      rebinding.finish(controls, binding)
    end
  end
  if waiting[1] then host.hold_exit_key() end
end)

return rebinding
