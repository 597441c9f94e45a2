-- Checks of arguments. Their errors name the line of the game that made the call.

local check = {}

---@param message string
function check.fail(message)
  local level = 2
  while (debug.getinfo(level, "S") or { source = "" }).source:find("^=rille%.ui") do level = level + 1 end
  error(message, level)
end

---@param value any
---@param wanted string The name of a type. A number must also be finite.
---@return boolean
local function is(value, wanted) return type(value) == wanted and (wanted ~= "number" or value - value == 0) end

local function describe(value) return type(value) == "number" and tostring(value) or type(value) end

---@param call string The function's name, without `ui.`.
---@param name string
---@param value any
---@param wanted string
function check.argument(call, name, value, wanted)
  if is(value, wanted) then return end
  check.fail(("bad argument '%s' to 'ui.%s' (%s expected, got %s)"):format(name, call, wanted, describe(value)))
end

---@param call string
---@param label any
---@return string label
function check.label(call, label)
  if type(label) == "number" then return tostring(label) end
  check.argument(call, "label", label, "string")
  return label
end

---@param call string
---@param name any
---@param value any
---@param types table<string, string> The type of each option that the function has, or "any".
function check.option(call, name, value, types)
  local wanted = types[name]
  if wanted == "any" or is(value, wanted) then return end
  local reason = wanted and wanted .. " expected, got " .. describe(value)
  if not reason then
    local names = {}
    for known in pairs(types) do names[#names + 1] = known end
    table.sort(names)
    reason = "no such option; there are " .. table.concat(names, ", ")
  end
  check.fail(("bad option '%s' to 'ui.%s' (%s)"):format(tostring(name), call, reason))
end

return check
