---The constants under short names, such as Key.SPACE and MouseButton.LEFT. A name that is not there is an error.
local host = ...

---@type table<string, table<string, integer>>
local enums = host.enums()

for name, values in pairs(enums) do
  setmetatable(values, { __index = function(_, key) error(name .. " has no " .. tostring(key), 2) end })
end

return enums
