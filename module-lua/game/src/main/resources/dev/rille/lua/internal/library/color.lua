---@class rille.Color: rille.Object
---@field wrap fun(handle: integer): rille.Color
---@field new fun(r, g, b, a?): rille.Color
---@field hsv fun(hue, saturation, value, a?): rille.Color
---@field hex fun(text): rille.Color
---@field blend fun(from, to, share): rille.Color
---@field channels fun(self): ...
local Color = require("rille.wrapper")("color", {
  channels = get_color_channels,
}, {
  new = create_color,
  hsv = hsv,
  hex = hex_color,
  blend = blend_colors,
})

return Color
