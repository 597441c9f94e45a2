-- A stand-in has every layer, of every kind.
function new.tilemap() return load_tilemap("missing.tmx") end

local function small_map() return load_tilemap("small.tmx") end

function shapes.TilemapInfo() return get_tilemap_info(small_map()) end
function shapes.TilemapLayer() return get_tilemap_layers(small_map())[1] end
function shapes.TilemapObject() return get_tilemap_objects(small_map(), "things")[1] end
function shapes.TileInfo() return get_tile_info(small_map(), 1) end
