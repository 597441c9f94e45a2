---Colours as objects with methods.
---Each method calls a global function, and takes an object wherever that function takes a handle.
---```lua
---local Color = require "rille.color"
---local dusk = Color.blend(Color.hex("#f80"), COLOR_DARKBLUE, 0.7)
---
---function draw() clear(dusk.handle) end
---```

---An object that holds a color handle. Pass its `handle` field to a global function.
---@class rille.Color: rille.Object
---@field new fun(r: number, g: number, b: number, a?: number): rille.Color Creates a colour that exists until `destroy_color`.
---@field hsv fun(hue: number, saturation: number, value: number, a?: number): rille.Color Returns a colour from its hue, saturation and value.
---@field hex fun(text: string): rille.Color Returns a colour from hexadecimal text.
---@field blend fun(from: integer|rille.Color, to: integer|rille.Color, share: number): rille.Color Returns a colour between two others.
---@field wrap fun(handle: integer): rille.Color Returns an object for a handle that a global function returned.
---@field channels fun(self: rille.Color): integer, integer, integer, integer Returns a colour's red, green, blue and alpha channels.
---@field to_hsv fun(self: rille.Color): number, number, number, integer Returns a colour's hue, saturation, value and alpha, as `hsv` takes them.
---@field destroy fun(self: rille.Color) Destroys a colour that `create_color` created.
---@field is_valid fun(self: rille.Color): boolean Returns whether a value is the handle of a resource that has not been destroyed.
local Color = require("rille.wrapper")("color", {
  channels = get_color_channels,
  to_hsv = get_color_hsv,
}, {
  new = create_color,
  hsv = hsv,
  hex = hex_color,
  blend = blend_colors,
})

return Color
