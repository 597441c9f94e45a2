---Assets and objects that load, draw and go together.
local scene = {}

---@class rille.Scene
---@field assets table<string, rille.Object> by name, once they have loaded
---@field objects table<string, table> those that were added with a name
---@field errors table<string, string> by the name of the asset
---@field ready boolean
---@field enter? fun(self: rille.Scene, ...) called when the assets are there
---@field leave? fun(self: rille.Scene)
local Scene = {}
Scene.__index = Scene

---A path gives all scenes the same handle, so it is destroyed with the last of them.
local users = {}

local KINDS = {
  texture = true, sprite2d = true, sprite3d = true, model = true, font = true, sound = true, music = true,
}

---@param assets? table<string, { [1]: string, [2]: string, [3]: number? }> a kind, a path, and a font's size
---@return rille.Scene
function scene.new(assets)
  for name, asset in pairs(assets or {}) do
    if type(asset) ~= "table" or not KINDS[asset[1]] or type(asset[2]) ~= "string" then
      error(("the asset %s needs a kind and a path, as in { 'texture', 'a.png' }"):format(tostring(name)), 2)
    end
  end
  return setmetatable({
    wanted = assets or {}, assets = {}, errors = {}, objects = {}, entries = {}, links = {}, ready = false,
  }, Scene)
end

---@param loaded? fun(self: rille.Scene) also called if some assets failed
function Scene:load(loaded)
  if self.task then cancel_task(self.task) end
  local names, tasks = {}, {}
  for name in pairs(self.wanted) do names[#names + 1] = not self.assets[name] and name or nil end
  table.sort(names)
  for i, name in ipairs(names) do
    local kind, path, size = table.unpack(self.wanted[name])
    tasks[i] = require("rille." .. kind).load(path, size, function(asset, why)
      self.assets[name], self.errors[name] = asset, why
      if asset then users[asset.handle] = (users[asset.handle] or 0) + 1 end
    end)
  end
  self.task = create_task_group(tasks, function()
    self.ready = true
    if loaded then loaded(self) end
  end)
end

---@return number share from 0 to 1
function Scene:progress() return self.task and (get_task_progress(self.task)) or 0 end

---Adds an object, whose update(dt), draw() and destroy() are called if it has them.
---@generic T: table
---@param object T
---@param name? string
---@return T
function Scene:add(object, name)
  self.entries[#self.entries + 1] = { object = object, name = name }
  if name then self.objects[name] = object end
  return object
end

---Takes an object out, without destroying it. This is safe during update and draw.
---@param object table
function Scene:remove(object)
  local entries, links = {}, {}
  for _, entry in ipairs(self.entries) do
    entry.removed = entry.object == object
    if not entry.removed then entries[#entries + 1] = entry end
    if entry.removed and entry.name then self.objects[entry.name] = nil end
  end
  for _, link in ipairs(self.links) do
    if link.object ~= object and link.source ~= object then links[#links + 1] = link end
  end
  self.entries, self.links = entries, links
end

---After each update, makes a field of one object follow a field of another.
---@param object table
---@param key string
---@param source table
---@param source_key? string the same by default
---@param convert? fun(value: any): any
function Scene:link(object, key, source, source_key, convert)
  self.links[#self.links + 1] = { object = object, key = key, source = source, from = source_key or key, via = convert }
end

---@param dt number
function Scene:update(dt)
  local entries = self.entries
  for i = 1, #entries do
    local entry = entries[i]
    if entry.object.update and not entry.removed then entry.object:update(dt) end
  end
  for _, link in ipairs(self.links) do
    local value = link.source[link.from]
    if link.via then value = link.via(value) end
    link.object[link.key] = value
  end
end

local function lists(names, name)
  for _, listed in ipairs(names) do
    if listed == name then return true end
  end
  return false
end

---Draws the objects in the order in which they were added.
---@param filter? { only?: string[], except?: string[] }
function Scene:draw(filter)
  local only, except = filter and filter.only, filter and filter.except
  for _, entry in ipairs(self.entries) do
    local chosen = (not only or lists(only, entry.name)) and not (except and lists(except, entry.name))
    if chosen and entry.object.draw and not entry.removed then entry.object:draw() end
  end
end

---Destroys the objects and the assets. The scene can be loaded again.
function Scene:release()
  if self.task then cancel_task(self.task) end
  for _, entry in ipairs(self.entries) do
    local object = entry.object
    entry.removed = true
    local is_free = not object.handle or is_valid(object.handle) and not users[object.handle]
    if object.destroy and is_free then object:destroy() end
  end
  for _, asset in pairs(self.assets) do
    users[asset.handle] = users[asset.handle] > 1 and users[asset.handle] - 1 or nil
    if not users[asset.handle] and asset:is_valid() then asset:destroy() end
  end
  self.assets, self.errors, self.objects, self.entries, self.links = {}, {}, {}, {}, {}
  self.ready, self.task = false, nil
end

local coming

---Loads a scene while scene.current goes on, then leaves and releases that, and enters the new one.
---@param next_scene rille.Scene
---@param ... any for its enter
function scene.switch(next_scene, ...)
  if type(next_scene) ~= "table" or not next_scene.load then error("a scene from scene.new expected", 2) end
  local arguments = table.pack(...)
  if coming and coming ~= next_scene and coming ~= scene.current then coming:release() end
  coming = next_scene
  next_scene:load(function()
    local old = scene.current
    if coming ~= next_scene then return end
    if old and old.leave then old:leave() end
    scene.current = nil
    if old then old:release() end
    if old == next_scene then return scene.switch(old, table.unpack(arguments, 1, arguments.n)) end
    scene.current, coming = next_scene, nil
    if next_scene.enter then next_scene:enter(table.unpack(arguments, 1, arguments.n)) end
  end)
end

---@class rille.Pool
---@field live table[] the objects that are taken, in no order
local Pool = {}
Pool.__index = Pool

---Objects that are used again. Added to a scene, it updates, draws and destroys them.
---@param make fun(): table
---@return rille.Pool
function scene.pool(make) return setmetatable({ make = make, live = {}, spare = {}, places = {} }, Pool) end

---@return table
function Pool:take()
  local object = table.remove(self.spare) or self.make()
  self.live[#self.live + 1] = object
  self.places[object] = #self.live
  return object
end

---An object may give itself back from its update.
---@param object table
function Pool:give(object)
  local place, last = self.places[object], self.live[#self.live]
  if not place then return end
  self.live[place], self.places[last] = last, place
  self.live[#self.live], self.places[object] = nil, nil
  self.spare[#self.spare + 1] = object
end

local function call_each(objects, method, ...)
  for i = #objects, 1, -1 do
    local object = objects[i]
    if object and object[method] then object[method](object, ...) end
  end
end

---@param dt number
function Pool:update(dt) call_each(self.live, "update", dt) end

function Pool:draw() call_each(self.live, "draw") end

function Pool:destroy()
  call_each(self.live, "destroy")
  call_each(self.spare, "destroy")
  self.live, self.spare, self.places = {}, {}, {}
end

return scene
