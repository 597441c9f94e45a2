---Tile maps as objects with methods.
---Each method calls a global function, and takes an object wherever that function takes a handle.
---```lua
---local Texture, Tilemap = require "rille.texture", require "rille.tilemap"
---local map = Tilemap.new(Texture.load("assets/sprites/star.png"), 128, 128)
---map:set_tiles("tiles", { { 1, 0, 1 }, { 0, 1, 0 } })
---
---function draw() map:draw(100, 100) end
---```

---An object that holds a tilemap handle. Pass its `handle` field to a global function.
---@class rille.Tilemap: rille.Object
---@field load fun(path: string, level?: string): rille.Tilemap Loads a map from Tiled or a level from LDtk.
---@field load fun(path: string, level?: string, fn: fun(tilemap?: rille.Tilemap, message?: string)): integer Starts to load the file in the background.
---@field new fun(texture: integer|rille.Texture, tile_width: integer, tile_height: integer, layout?: rille.TilemapLayout): rille.Tilemap Creates an empty map.
---@field wrap fun(handle: integer): rille.Tilemap Returns an object for a handle that a global function returned.
---@field reset fun(self: rille.Tilemap) Undoes the game's changes to a map's cells and layers, as when a level starts again.
---@field size fun(self: rille.Tilemap): integer, integer Returns the size of the picture that the editor exports.
---@field set_filter fun(self: rille.Tilemap, filter: integer) Sets how a map's images are sampled when it is scaled or rotated.
---@field filter fun(self: rille.Tilemap): integer Returns how a map's images are sampled.
---@field draw fun(self: rille.Tilemap, x?: number, y?: number, tint?: integer|rille.Color) Draws every visible layer: tiles, images and tile objects.
---@field draw_layer fun(self: rille.Tilemap, layer: string|integer, x?: number, y?: number, tint?: integer|rille.Color) Draws one layer, even a hidden one.
---@field draw_tile fun(self: rille.Tilemap, tile: integer, x: number, y: number, flips?: integer, tint?: integer|rille.Color) Draws one of a map's tiles anywhere.
---@field set_layer_visible fun(self: rille.Tilemap, layer: string|integer, visible: boolean) Shows or hides a layer or a group.
---@field set_layer_opacity fun(self: rille.Tilemap, layer: string|integer, opacity: number) Sets the opacity of a layer or a group.
---@field tile fun(self: rille.Tilemap, layer: string|integer, column: integer, row: integer): integer, integer Returns the tile in a cell.
---@field set_tile fun(self: rille.Tilemap, layer: string|integer, column: integer, row: integer, tile: integer, flips?: integer) Puts a tile in a cell.
---@field set_tiles fun(self: rille.Tilemap, layer: string|integer, tiles: table, column?: integer, row?: integer) Puts tiles in a rectangle of cells.
---@field cell_value fun(self: rille.Tilemap, layer: string|integer, column: integer, row: integer): integer Returns the number in a cell of an LDtk IntGrid layer.
---@field set_cell_value fun(self: rille.Tilemap, layer: string|integer, column: integer, row: integer, value: integer) Sets the number in a cell of an LDtk IntGrid layer.
---@field pixel_to_cell fun(self: rille.Tilemap, x: number, y: number, layer?: string|integer): integer, integer Returns the cell that holds a point, in any orientation.
---@field cell_to_pixel fun(self: rille.Tilemap, column: integer, row: integer, layer?: string|integer): number, number Returns the centre of a cell, in any orientation.
---@field info fun(self: rille.Tilemap): rille.TilemapInfo Returns a map's grid, background colour and properties.
---@field layers fun(self: rille.Tilemap): table Lists a map's layers from the bottom to the top.
---@field layer fun(self: rille.Tilemap, layer: string|integer): rille.TilemapLayer Returns a layer's settings and properties.
---@field objects fun(self: rille.Tilemap, layer?: string|integer): table Lists a map's objects or entities.
---@field find_object fun(self: rille.Tilemap, name: string|integer): rille.TilemapObject? Returns the first object that has a name or an id.
---@field tile_info fun(self: rille.Tilemap, tile: integer): rille.TileInfo? Returns a tile's class, properties and collision shapes.
---@field destroy fun(self: rille.Tilemap) Destroys a map.
---@field is_valid fun(self: rille.Tilemap): boolean Returns whether a value is the handle of a resource that has not been destroyed.
local Tilemap = require("rille.wrapper")("tilemap", {
  reset = reset_tilemap,
  size = get_tilemap_size,
  set_filter = set_tilemap_filter,
  filter = get_tilemap_filter,
  draw = draw_tilemap,
  draw_layer = draw_tilemap_layer,
  draw_tile = draw_tile,
  set_layer_visible = set_tilemap_layer_visible,
  set_layer_opacity = set_tilemap_layer_opacity,
  tile = get_tile,
  set_tile = set_tile,
  set_tiles = set_tiles,
  cell_value = get_cell_value,
  set_cell_value = set_cell_value,
  pixel_to_cell = pixel_to_cell,
  cell_to_pixel = cell_to_pixel,
  info = get_tilemap_info,
  layers = get_tilemap_layers,
  layer = get_tilemap_layer,
  objects = get_tilemap_objects,
  find_object = find_tilemap_object,
  tile_info = get_tile_info,
}, {
  new = create_tilemap,
})

-- A task loads the first level. Its file holds the others too, so the one that is wanted is there at once.
local load = Tilemap.load
Tilemap.load = function(path, level, fn)
  if not (level and fn) then return load(path, level, fn) end
  return load(path, function(first, message) fn(first and load(path, level), message) end)
end

return Tilemap
