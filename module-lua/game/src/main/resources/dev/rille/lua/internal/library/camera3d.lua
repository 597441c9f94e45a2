---@class rille.Camera3d: rille.Object
---@field wrap fun(handle: integer): rille.Camera3d
---@field new fun(px, py, pz, tx, ty, tz, ux, uy, uz, fovy, projection?): rille.Camera3d
---@field set fun(self, px, py, pz, tx, ty, tz, ux, uy, uz, fovy, projection?): ...
---@field set_clip_planes fun(self, near, far?): ...
---@field get fun(self): ...
---@field orbit fun(self, yaw, pitch?, zoom?): ...
---@field activate fun(self): ...
local Camera3d = require("rille.wrapper")("camera3d", {
  set = set_camera3d,
  set_clip_planes = set_camera3d_clip_planes,
  get = get_camera3d,
  orbit = orbit_camera3d,
  activate = set_active_camera3d,
}, {
  new = create_camera3d,
})

return Camera3d
