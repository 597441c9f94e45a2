---Scenes, which load, update, draw and release a group of assets and objects together.
---Scenes can lie on top of each other, as a pause menu does on a level. The module also has pools of reusable objects.
---```lua
---local scene = require "rille.scene"
---local level = scene.new { star = { "sprite2d", "assets/sprites/star.png" } }
---
---function level:enter(x)
---  self:add(self.assets.star):set_transform(x, 200)
---end
---
---scene.switch(level, 300)
---
---function update(frame)
---  scene.update_top(frame.dt)
---  scene.draw_all()
---end
---```

local stack = require "rille.scene.stack"

---The module's table.
---@class rille.SceneModule
---@field current? rille.Scene The scene on top of the stack. It is nil until the first has loaded.
local scene = {}
stack.serve(scene)

---A group of assets and objects, from `scene.new`.
---@class rille.Scene
---@field assets table<string, rille.Object> The assets that have loaded, by name.
---@field objects table<string, table> The objects that were added with a name.
---@field errors table<string, string> Why an asset failed to load, by the asset's name.
---@field ready boolean True once loading has ended.
---@field enter? fun(self: rille.Scene, ...) Define it to set the scene up. It is called after loading.
---@field leave? fun(self: rille.Scene) Define it to clean up. It is called before the scene is released.
---@field pause? fun(self: rille.Scene) Called when `scene.push` covers the scene.
---@field resume? fun(self: rille.Scene, ...) Called when `scene.pop` uncovers the scene, with the arguments of that call.
local Scene = {}
Scene.__index = Scene

-- A path gives all scenes the same handle, so it is destroyed with the last of them.
local users = {}

---An asset of a scene: a kind as for `load_async`, a path, and for a font an optional size.
---@alias rille.SceneAsset { [1]: string, [2]: string, [3]: number? }

local KINDS = {
  texture = true, sprite2d = true, sprite3d = true, model = true, font = true, sound = true, music = true,
  tilemap = true, sheet = true, sky = true,
}

---Creates a scene. It loads nothing until `scene.switch` or `Scene:load`.
---@param assets? table<string, rille.SceneAsset> The assets to load, by name. Default: none.
---@return rille.Scene scene The new scene.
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

---Starts to load the scene's assets in the background.
---@param loaded? fun(self: rille.Scene) Called when loading has ended, even if some assets failed. Default: `nil`.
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

---Returns how far the scene's loading has come.
---@return number share The progress, from 0 to 1.
function Scene:progress() return self.task and (get_task_progress(self.task)) or 0 end

---Adds an object to the scene. The scene calls its `update(dt)`, `draw()` and `destroy()` methods, if it has them.
---@generic T: table
---@param object T Any table.
---@param name? string The object's key in `objects`, and its name for `Scene:draw`. Default: no name.
---@return T object The same object.
function Scene:add(object, name)
  self.entries[#self.entries + 1] = { object = object, name = name }
  if name then self.objects[name] = object end
  return object
end

---Removes an object from the scene, without destroying it. This is safe while the scene updates or draws.
---@param object table The object that was added.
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

---Makes a field of one object follow a field of another. The value is copied at the end of each `Scene:update`.
---@param object table The object to write to.
---@param key string The field to write.
---@param source table The object to read from.
---@param source_key? string The field to read. Default: the value of `key`.
---@param convert? fun(value: any): any A function that the value passes through. Default: `nil`.
function Scene:link(object, key, source, source_key, convert)
  self.links[#self.links + 1] = { object = object, key = key, source = source, from = source_key or key, via = convert }
end

---Updates the scene's objects in the order in which they were added, and then copies the linked fields.
---@param dt number The time that has passed, in seconds.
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

---Draws the scene's objects in the order in which they were added.
---@param filter? { only?: string[], except?: string[] } The names of the objects to draw or to skip. Default: draw all.
function Scene:draw(filter)
  local only, except = filter and filter.only, filter and filter.except
  for _, entry in ipairs(self.entries) do
    local chosen = (not only or lists(only, entry.name)) and not (except and lists(except, entry.name))
    if chosen and entry.object.draw and not entry.removed then entry.object:draw() end
  end
end

---Destroys the scene's objects, and the assets that no other scene uses. The scene can be loaded again.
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

local function check_scene(value)
  if type(value) ~= "table" or not value.load then error("a scene from scene.new expected", 3) end
end

---Changes to another scene. The current scene keeps running while the next one loads. Then Rille calls the old scene's
---`leave`, releases that scene, and calls the next scene's `enter`. Covered scenes are left and released too.
---@param next_scene rille.Scene The scene to change to.
---@param ... any The arguments for the next scene's `enter`.
function scene.switch(next_scene, ...)
  check_scene(next_scene)
  stack.switch(next_scene, ...)
end

---Puts a scene on top of the current one, once it has loaded. The covered scene keeps its objects and assets, and is
---still drawn. It is not updated, its timers wait, and its widgets get no input.
---Rille calls its `pause`, and then the new scene's `enter`.
---@param next_scene rille.Scene The scene to put on top. It must not be in the stack already.
---@param ... any The arguments for its `enter`.
function scene.push(next_scene, ...)
  check_scene(next_scene)
  if stack.has(next_scene) then error("this scene is already in the stack", 2) end
  stack.push(next_scene, ...)
end

---Ends the current scene at once: Rille calls its `leave`, releases it and cancels its timers. Then it calls `resume` on
---the scene below. If a pushed scene is still loading, only that push is taken back.
---@param ... any The arguments for `resume`, such as what the player chose.
function scene.pop(...)
  if stack.take_back_push() then return end
  if not scene.current then error("there is no scene to pop", 2) end
  stack.pop(...)
end

---Calls `update` on the current scene, if there is one.
---@param dt number The time that has passed, in seconds.
function scene.update_top(dt) stack.run(scene.current, "update", dt) end

---Calls a method of the current scene, if it has that method.
---@param method string The method's name, such as `"fixed_update"`.
---@param ... any The method's arguments.
function scene.call_top(method, ...) stack.run(scene.current, method, ...) end

---Calls `draw` on the covered scenes from the bottom up, and then on the current scene.
---@param ... any The arguments for each scene's `draw`.
function scene.draw_all(...) stack.run_all("draw", ...) end

---A set of reusable objects, from `scene.pool`.
---@class rille.Pool
---@field live table[] The objects that are in use, in no particular order.
local Pool = {}
Pool.__index = Pool

---Creates a pool of reusable objects, such as bullets. Add it to a scene to have them updated, drawn and destroyed.
---@param make fun(): table A function that creates one object. It is called when the pool has none to spare.
---@return rille.Pool pool The new pool.
function scene.pool(make) return setmetatable({ make = make, live = {}, spare = {}, places = {} }, Pool) end

---Takes an object from the pool. A reused object still has its old fields, so set them all.
---@return table object A spare object, or a new one.
function Pool:take()
  local object = table.remove(self.spare) or self.make()
  self.live[#self.live + 1] = object
  self.places[object] = #self.live
  return object
end

---Gives an object back to the pool. An object may give itself back while it is being updated.
---@param object table An object from `Pool:take`.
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

---Calls `update(dt)` on each object in use that has such a method.
---@param dt number The time that has passed, in seconds.
function Pool:update(dt) call_each(self.live, "update", dt) end

---Calls `draw()` on each object in use that has such a method.
function Pool:draw() call_each(self.live, "draw") end

---Calls `destroy()` on each of the pool's objects that has such a method, and empties the pool.
function Pool:destroy()
  call_each(self.live, "destroy")
  call_each(self.spare, "destroy")
  self.live, self.spare, self.places = {}, {}, {}
end

return scene
