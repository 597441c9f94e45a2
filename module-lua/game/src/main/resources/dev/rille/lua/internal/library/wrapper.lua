---Makes a class from global functions that take a handle. The module is the function `wrapper`.
---`rille.texture`, `rille.body` and the other modules of objects are made with it.
---```lua
---local wrapper = require "rille.wrapper"
---local Camera2d = wrapper("camera2d", { set = set_camera2d }, { new = create_camera2d })
---
---local camera = Camera2d.new()
---camera:set(100, 50)
---```

---What the objects of all these classes have.
---@class rille.Object
---@field handle integer The handle, for passing to a global function.
---@field destroy fun(self: rille.Object) Destroys the resource.
---@field is_valid fun(self: rille.Object): boolean Returns false once the resource has been destroyed.

local function unwrap(value, ...)
  if type(value) == "table" and rawget(value, "handle") then value = value.handle end
  if select("#", ...) == 0 then return value end
  return value, unwrap(...)
end

---Creates a class. It also gets `wrap()`, `destroy()` and `is_valid()`, and `load()` if the kind can be loaded.
---@param kind string The kind of handle, as in the name `destroy_KIND`.
---@param methods table<string, function> Global functions that take the handle first, by the name of the method.
---@param makers? table<string, function> Global functions that return a new handle, by their new name. Default: none.
---@return table class The new class.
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
