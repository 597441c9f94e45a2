function new.tilemap() return create_tilemap(new.texture(), 16, 16) end
sample.layer = "tiles"
