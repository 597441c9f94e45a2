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
---@field wrap fun(handle: integer): rille.Sheet Returns an object for a handle that a global function returned.
local Sheet = require("rille.wrapper")("sheet", {
  texture = get_sheet_texture,
  frames = get_sheet_frames,
  slice = get_sheet_slice,
  info = get_sheet_info,
  version = get_sheet_version,
})

return Sheet
