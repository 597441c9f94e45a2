function new.sky() return load_sky("assets/sprites/star.png") end
