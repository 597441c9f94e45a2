-- Reads and checks what a game passes to rille.actions. An error names the caller of the function that checks.

local host = ...
local input = host.action_input()
local values = {}

function values.index_of(list, value)
  for i = 1, #list do
    if list[i] == value then return i end
  end
end

function values.device_of(binding)
  local kind = binding:match("^%a+"):lower()
  return (kind == "key" or kind == "mouse") and "keyboard" or "gamepad"
end

---Returns a copy with each binding in its usual spelling, or nil and a message.
function values.normalized(list)
  if type(list) ~= "table" or next(list) and not list[1] then
    return nil, 'a list such as { "key:space" } expected, got ' .. type(list)
  end
  local copy = {}
  for i = 1, #list do
    local binding, why = input.find_binding(list[i])
    if not binding then return nil, why end
    if not values.index_of(copy, binding) then copy[#copy + 1] = binding end
  end
  return copy
end

function values.check_bindings(list, what)
  local copy, why = values.normalized(list)
  return copy or error(("bad bindings for %s (%s)"):format(tostring(what), why), 3)
end

function values.check_options(options, names)
  if type(options) ~= "table" then error("a table of options expected, got " .. type(options), 3) end
  for name in pairs(options) do
    if not values.index_of(names, name) then
      error(("there is no option %s; the options are %s"):format(name, table.concat(names, ", ")), 3)
    end
  end
end

function values.check_device(device)
  if device ~= nil and device ~= "keyboard" and device ~= "gamepad" then
    error('device must be "keyboard" or "gamepad", got ' .. tostring(device), 3)
  end
end

return values
