---Aseprite sheets as objects with methods.
---Each method calls a global function, and takes an object wherever that function takes a handle.
---```lua
---local Sheet, anim = require "rille.sheet", require "rille.anim"
---local sheet = Sheet.load("assets/sprites/robot.aseprite")
---local robot = anim.from_sheet(sheet, sheet:info().tags[1].name)
---
---function draw() robot:draw(100, 100, 4) end
---```

---An object that holds a sheet handle. Pass its `handle` field to a global function.
---@class rille.Sheet: rille.Object
---@field load fun(path: string, layers?: any): rille.Sheet Loads an Aseprite file as a sheet.
---@field load fun(path: string, layers?: any, fn: fun(sheet?: rille.Sheet, message?: string)): integer Starts to load the file in the background.
---@field wrap fun(handle: integer): rille.Sheet Returns an object for a handle that a global function returned.
---@field texture fun(self: rille.Sheet): integer Returns the texture that has all of a sheet's frames.
---@field frames fun(self: rille.Sheet, tag?: string): table, boolean Returns a sheet's frames, or those of one tag in the order in which it plays them.
---@field slice fun(self: rille.Sheet, name: string, frame?: integer): rille.SheetSlice? Returns one of a sheet's slices as it is in one frame.
---@field info fun(self: rille.Sheet): rille.SheetInfo Returns a sheet's size, tags, slices, layers and user data.
---@field version fun(self: rille.Sheet): integer Returns how often a sheet's file has been reloaded.
---@field destroy fun(self: rille.Sheet) Destroys a sheet and its texture.
---@field is_valid fun(self: rille.Sheet): boolean Returns whether a value is the handle of a resource that has not been destroyed.
local Sheet = require("rille.wrapper")("sheet", {
  texture = get_sheet_texture,
  frames = get_sheet_frames,
  slice = get_sheet_slice,
  info = get_sheet_info,
  version = get_sheet_version,
})

-- A task cannot choose layers. So it only fetches the file, and the layers are merged when that is done.
local load = Sheet.load
Sheet.load = function(path, layers, fn)
  if not (layers and fn) then return load(path, layers, fn) end
  return import_assets(path, function(ok, message) fn(ok and load(path, layers) or nil, message) end)
end

return Sheet
