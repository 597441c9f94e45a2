---Textures as objects with methods.
---Each method calls a global function, and takes an object wherever that function takes a handle.
---```lua
---local Texture = require "rille.texture"
---local star = Texture.load("assets/sprites/star.png")
---local planet
---Texture.load("assets/sprites/planet.png", function(texture) planet = texture end) -- in the background
---
---function draw()
---  star:draw(20, 20)
---  if planet then planet:draw(200, 20) end
---end
---```

---An object that holds a texture handle. Pass its `handle` field to a global function.
---@class rille.Texture: rille.Object
---@field load fun(path: string): rille.Texture Loads an image as a texture.
---@field load fun(path: string, fn: fun(texture?: rille.Texture, message?: string)): integer Starts to load the file in the background.
---@field new fun(width: integer, height: integer, pixels?: any): rille.Texture Creates a texture from pixels.
---@field canvas fun(width: integer, height: integer): rille.Texture Creates a canvas, which is a texture that you can draw into.
---@field wrap fun(handle: integer): rille.Texture Returns an object for a handle that a global function returned.
---@field size fun(self: rille.Texture): integer, integer Returns a texture's size.
---@field set_filter fun(self: rille.Texture, filter: integer) Sets how a texture is sampled when it is scaled or rotated.
---@field set_wrap fun(self: rille.Texture, wrap: integer) Sets what is drawn where a source rectangle goes past a texture's edges.
---@field draw fun(self: rille.Texture, x: number, y: number, scale?: number, rotation?: number, tint?: integer|rille.Color) Draws a whole texture.
---@field draw_part fun(self: rille.Texture, source_x: number, source_y: number, source_width: number, source_height: number, x: number, y: number, width?: number, height?: number, origin_x?: number, origin_y?: number, rotation?: number, tint?: integer|rille.Color) Draws a rectangle of a texture into a rectangle of the screen.
---@field draw_nine_patch fun(self: rille.Texture, left: number, top: number, right: number, bottom: number, x: number, y: number, width: number, height: number, tint?: integer|rille.Color) Stretches a texture over a rectangle, and keeps the size of its borders.
---@field draw_nine_patch_part fun(self: rille.Texture, patch: rille.NinePatch, x: number, y: number, width: number, height: number, tint?: integer|rille.Color) Stretches a part of a texture over a rectangle, and keeps the size of its borders.
---@field draw_ground fun(self: rille.Texture, x: number, y: number, z: number, width: number, length: number, tint?: integer|rille.Color) Draws a texture lying flat in the 3D world, such as a floor or a shadow.
---@field set_pixels fun(self: rille.Texture, pixels: any) Replaces all of a texture's pixels.
---@field set_pixel fun(self: rille.Texture, x: integer, y: integer, color: integer|rille.Color) Sets one pixel of a texture.
---@field pixel fun(self: rille.Texture, x: integer, y: integer): integer Returns the colour of one pixel of a texture.
---@field pixels fun(self: rille.Texture): string Returns all of a texture's pixels, in the form that `create_texture` takes.
---@field save fun(self: rille.Texture, path: string) Writes a texture to a PNG file, with its transparency.
---@field destroy fun(self: rille.Texture) Destroys a texture.
---@field is_valid fun(self: rille.Texture): boolean Returns whether a value is the handle of a resource that has not been destroyed.
local Texture = require("rille.wrapper")("texture", {
  size = get_texture_size,
  set_filter = set_texture_filter,
  set_wrap = set_texture_wrap,
  draw = draw_texture,
  draw_part = draw_texture_part,
  draw_nine_patch = draw_nine_patch,
  draw_nine_patch_part = draw_nine_patch_part,
  draw_ground = draw_ground_texture,
  set_pixels = set_texture_pixels,
  set_pixel = set_texture_pixel,
  pixel = get_texture_pixel,
  pixels = get_texture_pixels,
  save = save_texture,
}, {
  new = create_texture,
  canvas = create_canvas,
})

return Texture
