---2D sprites as objects with methods.
---Each method calls a global function, and takes an object wherever that function takes a handle.
---```lua
---local Sprite2d = require "rille.sprite2d"
---local star = Sprite2d.new("assets/sprites/star.png")
---star:set_origin(64, 64)
---
---function draw()
---  star:set_transform(400, 300, 1, 90 * get_time())
---  star:draw()
---end
---```

---An object that holds a sprite2d handle. Pass its `handle` field to a global function.
---@class rille.Sprite2d: rille.Object
---@field load fun(path: string): rille.Sprite2d Loads an image as a 2D sprite.
---@field load fun(path: string, fn: fun(sprite2d?: rille.Sprite2d, message?: string)): integer Starts to load the file in the background.
---@field new fun(image: string|integer|rille.Texture): rille.Sprite2d Creates a new 2D sprite with its own transform.
---@field wrap fun(handle: integer): rille.Sprite2d Returns an object for a handle that a global function returned.
---@field draw fun(self: rille.Sprite2d, tint?: integer|rille.Color) Draws a 2D sprite with its current transform.
---@field set_transform fun(self: rille.Sprite2d, x: number, y: number, scale?: number, rotation?: number) Sets a 2D sprite's position, scale and rotation.
---@field set_texture fun(self: rille.Sprite2d, texture: integer|rille.Texture) Makes a 2D sprite show another texture in later draws.
---@field texture fun(self: rille.Sprite2d): integer? Returns the texture that a 2D sprite shows.
---@field set_tint fun(self: rille.Sprite2d, tint?: integer|rille.Color) Sets a 2D sprite's tint for later draws.
---@field tint fun(self: rille.Sprite2d): integer Returns a 2D sprite's stored tint.
---@field set_frame fun(self: rille.Sprite2d, x: number, y: number, width: number, height: number) Makes a 2D sprite show only a rectangle of its image, such as one frame of a sprite sheet.
---@field set_origin fun(self: rille.Sprite2d, x: number, y: number) Sets a 2D sprite's origin: the point that is placed at its position, and that it rotates about.
---@field set_flip fun(self: rille.Sprite2d, horizontal: boolean, vertical?: boolean) Mirrors a 2D sprite's image.
---@field attach fun(self: rille.Sprite2d, body?: integer|rille.Body, scale?: number) Makes a 2D sprite follow a body.
---@field destroy fun(self: rille.Sprite2d) Destroys a 2D sprite.
---@field is_valid fun(self: rille.Sprite2d): boolean Returns whether a value is the handle of a resource that has not been destroyed.
local Sprite2d = require("rille.wrapper")("sprite2d", {
  draw = draw_sprite2d,
  set_transform = set_sprite2d_transform,
  set_texture = set_sprite2d_texture,
  texture = get_sprite2d_texture,
  set_tint = set_sprite2d_tint,
  tint = get_sprite2d_tint,
  set_frame = set_sprite2d_frame,
  set_origin = set_sprite2d_origin,
  set_flip = set_sprite2d_flip,
  attach = attach_sprite2d,
}, {
  new = create_sprite2d,
})

return Sprite2d
