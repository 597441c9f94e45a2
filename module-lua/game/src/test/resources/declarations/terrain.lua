sample.options = { heights = { 0, 0, 0, 1 }, width = 100 }
sample.terrain = function() return create_terrain(sample.options) end
