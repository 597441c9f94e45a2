---3D cameras as objects with methods.
---Each method calls a global function, and takes an object wherever that function takes a handle.
---```lua
---local Camera3d = require "rille.camera3d"
---local camera = Camera3d.new(0, 3, 6, 0, 0, 0, 0, 1, 0, 45)
---camera:activate()
---
---function update(frame)
---  camera:orbit(30 * frame.dt)
---  draw_grid(10)
---end
---```

---An object that holds a camera3d handle. Pass its `handle` field to a global function.
---@class rille.Camera3d: rille.Object
---@field new fun(px: number, py: number, pz: number, tx: number, ty: number, tz: number, ux: number, uy: number, uz: number, fovy: number, projection?: integer): rille.Camera3d Creates a 3D camera.
---@field wrap fun(handle: integer): rille.Camera3d Returns an object for a handle that a global function returned.
---@field set fun(self: rille.Camera3d, px: number, py: number, pz: number, tx: number, ty: number, tz: number, ux: number, uy: number, uz: number, fovy: number, projection?: integer) Sets a 3D camera's position, direction and projection.
---@field set_clip_planes fun(self: rille.Camera3d, near: number, far?: number) Sets the range of distances in which a 3D camera draws and picks.
---@field clip_planes fun(self: rille.Camera3d): number, number Returns the distances of a 3D camera's near and far planes.
---@field set_position fun(self: rille.Camera3d, x: number, y: number, z: number) Moves a 3D camera.
---@field position fun(self: rille.Camera3d): number, number, number Returns a 3D camera's position.
---@field look_at fun(self: rille.Camera3d, x: number, y: number, z: number) Turns a 3D camera to look at a point.
---@field set_target fun(self: rille.Camera3d, x: number, y: number, z: number) Turns a 3D camera to look at a point.
---@field target fun(self: rille.Camera3d): number, number, number Returns the point that a 3D camera looks at.
---@field direction fun(self: rille.Camera3d): number, number, number Returns the direction in which a 3D camera looks.
---@field set_rotation fun(self: rille.Camera3d, rx: number, ry: number, rz: number) Sets a 3D camera's rotation about x, y and z, in that order.
---@field rotation fun(self: rille.Camera3d): number, number, number Returns a 3D camera's rotation.
---@field set_quaternion fun(self: rille.Camera3d, quaternion: any) Sets a 3D camera's rotation from a quaternion.
---@field set_quaternion fun(self: rille.Camera3d, x: number, y: number, z: number, w: number) Sets a 3D camera's rotation from a quaternion's four numbers.
---@field quaternion fun(self: rille.Camera3d): number, number, number, number Returns a 3D camera's rotation as a quaternion.
---@field set_fov fun(self: rille.Camera3d, fovy: number) Sets a 3D camera's vertical field of view.
---@field fov fun(self: rille.Camera3d): number Returns a 3D camera's vertical field of view.
---@field get fun(self: rille.Camera3d): number, number, number, number, number, number, number, number, number, number, integer Returns a 3D camera's settings, in the order in which `set_camera3d` takes them.
---@field orbit fun(self: rille.Camera3d, yaw: number, pitch?: number, zoom?: number) Moves a 3D camera around its target.
---@field activate fun(self: rille.Camera3d) Sets the 3D camera through which the whole frame is seen.
---@field destroy fun(self: rille.Camera3d) Destroys a 3D camera.
---@field is_valid fun(self: rille.Camera3d): boolean Returns whether a value is the handle of a resource that has not been destroyed.
local Camera3d = require("rille.wrapper")("camera3d", {
  set = set_camera3d,
  set_clip_planes = set_camera3d_clip_planes,
  clip_planes = get_camera3d_clip_planes,
  set_position = set_camera3d_position,
  position = get_camera3d_position,
  look_at = set_camera3d_target,
  set_target = set_camera3d_target,
  target = get_camera3d_target,
  direction = get_camera3d_direction,
  set_rotation = set_camera3d_rotation,
  rotation = get_camera3d_rotation,
  set_quaternion = set_camera3d_quaternion,
  quaternion = get_camera3d_quaternion,
  set_fov = set_camera3d_fov,
  fov = get_camera3d_fov,
  get = get_camera3d,
  orbit = orbit_camera3d,
  activate = set_active_camera3d,
}, {
  new = create_camera3d,
})

return Camera3d
