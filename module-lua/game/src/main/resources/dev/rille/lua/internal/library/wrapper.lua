---Makes the classes that wrap handles. A method is a flat function, which gets the handle first.
---@class rille.Object
---@field handle integer
---@field destroy fun(self: rille.Object)
---@field is_valid fun(self: rille.Object): boolean

local function unwrap(value, ...)
  if type(value) == "table" and rawget(value, "handle") then value = value.handle end
  if select("#", ...) == 0 then return value end
  return value, unwrap(...)
end

---@param kind string as in load_KIND and destroy_KIND
---@param methods table<string, function>
---@param makers? table<string, function> functions that give a new handle
---@return table class
return function(kind, methods, makers)
  local class = {}
  class.__index = class
  methods.destroy, methods.is_valid = _G["destroy_" .. kind], is_valid
  for name, flat in pairs(methods) do
    class[name] = function(...) return flat(unwrap(...)) end
  end

  function class.wrap(handle) return setmetatable({ handle = handle }, class) end
  for name, make in pairs(makers or {}) do
    class[name] = function(...) return class.wrap(make(unwrap(...))) end
  end

  local load_now = rawget(_G, "load_" .. kind)
  class.load = load_now and function(path, size, callback)
    if type(size) == "function" then size, callback = nil, size end
    if not callback then return class.wrap(load_now(path, size)) end
    return load_async(kind, path, function(handle, why) callback(handle and class.wrap(handle), why) end, size)
  end
  return class
end
