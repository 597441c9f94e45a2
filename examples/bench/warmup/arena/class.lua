local function construct(class, ...)
  local object = setmetatable({}, class)
  object:init(...)
  return object
end

return function(parent, fields)
  local class = fields or {}
  class.__index = class
  return setmetatable(class, { __index = parent, __call = construct })
end
