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
local Tilemap = require("rille.wrapper")("tilemap", {
  reset = reset_tilemap,
  size = get_tilemap_size,
  set_filter = set_tilemap_filter,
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
}, { new = create_tilemap })

-- A task loads the first level. Its file holds the others too, so the one that is wanted is there at once.
local load = Tilemap.load
Tilemap.load = function(path, level, fn)
  if not (level and fn) then return load(path, level, fn) end
  return load(path, function(first, message) fn(first and load(path, level), message) end)
end

return Tilemap
