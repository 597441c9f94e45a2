---Billboards as objects with methods.
---Each method calls a global function, and takes an object wherever that function takes a handle.
---```lua
---local Sprite3d = require "rille.sprite3d"
---local planet = Sprite3d.new("assets/sprites/planet.png")
---planet:set_transform(0, 1, 0, 2)
---
---function draw() planet:draw() end
---```

---An object that holds a sprite3d handle. Pass its `handle` field to a global function.
---@class rille.Sprite3d: rille.Object
---@field load fun(path: string): rille.Sprite3d Loads an image as a billboard.
---@field load fun(path: string, fn: fun(sprite3d?: rille.Sprite3d, message?: string)): integer Starts to load the file in the background.
---@field new fun(image: string|integer|rille.Texture): rille.Sprite3d Creates a new billboard with its own transform.
---@field wrap fun(handle: integer): rille.Sprite3d Returns an object for a handle that a global function returned.
---@field draw fun(self: rille.Sprite3d, tint?: integer|rille.Color) Draws a billboard with its current transform.
---@field set_transform fun(self: rille.Sprite3d, x: number, y: number, z: number, size?: number) Sets a billboard's position and height.
---@field set_frame fun(self: rille.Sprite3d, x: number, y: number, width: number, height: number) Makes a billboard show only a rectangle of its image, such as one frame of a sprite sheet.
---@field set_flip fun(self: rille.Sprite3d, horizontal: boolean, vertical?: boolean) Mirrors a billboard's image.
---@field set_upright fun(self: rille.Sprite3d, upright: boolean) Sets whether a billboard stays upright, like a tree or a character.
---@field set_shader fun(self: rille.Sprite3d, shader?: integer|rille.Shader) Sets the shader for a billboard's later draws.
---@field set_position fun(self: rille.Sprite3d, x: number, y: number, z: number) Moves a billboard, and leaves its height.
---@field position fun(self: rille.Sprite3d): number, number, number Returns a billboard's position.
---@field set_size fun(self: rille.Sprite3d, size: number) Sets a billboard's height, and leaves its position.
---@field size fun(self: rille.Sprite3d): number Returns a billboard's height.
---@field set_texture fun(self: rille.Sprite3d, texture: integer|rille.Texture) Makes a billboard show another texture in later draws.
---@field texture fun(self: rille.Sprite3d): integer? Returns the texture that a billboard shows.
---@field set_tint fun(self: rille.Sprite3d, tint?: integer|rille.Color) Sets a billboard's tint for later draws.
---@field tint fun(self: rille.Sprite3d): integer Returns a billboard's stored tint.
---@field pick fun(self: rille.Sprite3d, mx: number, my: number, camera?: integer|rille.Camera3d): rille.Pick Tests whether a billboard's rectangle is under a point of the screen.
---@field pick fun(self: rille.Sprite3d, mx: number, my: number, x: number, y: number, z: number, size: number, camera?: integer|rille.Camera3d): rille.Pick Tests whether a billboard's rectangle is under a point of the screen, as if the billboard had another transform.
---@field destroy fun(self: rille.Sprite3d) Destroys a billboard.
---@field is_valid fun(self: rille.Sprite3d): boolean Returns whether a value is the handle of a resource that has not been destroyed.
local Sprite3d = require("rille.wrapper")("sprite3d", {
  draw = draw_sprite3d,
  set_transform = set_sprite3d_transform,
  set_frame = set_sprite3d_frame,
  set_flip = set_sprite3d_flip,
  set_upright = set_sprite3d_upright,
  set_shader = set_sprite3d_shader,
  set_position = set_sprite3d_position,
  position = get_sprite3d_position,
  set_size = set_sprite3d_size,
  size = get_sprite3d_size,
  set_texture = set_sprite3d_texture,
  texture = get_sprite3d_texture,
  set_tint = set_sprite3d_tint,
  tint = get_sprite3d_tint,
  pick = pick_sprite3d,
}, {
  new = create_sprite3d,
})

return Sprite3d
