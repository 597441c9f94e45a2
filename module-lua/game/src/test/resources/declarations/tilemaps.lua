-- A stand-in has every layer, of every kind.
function new.tilemap() return load_tilemap("missing.tmx") end
