---@class rille.Sprite3d: rille.Object
---@field wrap fun(handle: integer): rille.Sprite3d
---@field load fun(path: string, fn?: fun(sprite3d?: rille.Sprite3d, why?: string)): rille.Sprite3d
---@field new fun(image): rille.Sprite3d
---@field draw fun(self, tint?): ...
---@field set_transform fun(self, x, y, z, size?): ...
---@field pick fun(self, mx, my, camera?): ...
local Sprite3d = require("rille.wrapper")("sprite3d", {
  draw = draw_sprite3d,
  set_transform = set_sprite3d_transform,
  pick = pick_sprite3d,
}, {
  new = create_sprite3d,
})

return Sprite3d
