---@class rille.Sprite2d: rille.Object
---@field wrap fun(handle: integer): rille.Sprite2d
---@field load fun(path: string, fn?: fun(sprite2d?: rille.Sprite2d, why?: string)): rille.Sprite2d
---@field new fun(image): rille.Sprite2d
---@field draw fun(self, tint?): ...
---@field set_transform fun(self, x, y, scale?, rotation?): ...
---@field set_frame fun(self, x, y, width, height): ...
---@field set_origin fun(self, x, y): ...
---@field set_flip fun(self, horizontal, vertical?): ...
---@field attach fun(self, body?, scale?): ...
local Sprite2d = require("rille.wrapper")("sprite2d", {
  draw = draw_sprite2d,
  set_transform = set_sprite2d_transform,
  set_frame = set_sprite2d_frame,
  set_origin = set_sprite2d_origin,
  set_flip = set_sprite2d_flip,
  attach = attach_sprite2d,
}, {
  new = create_sprite2d,
})

return Sprite2d
