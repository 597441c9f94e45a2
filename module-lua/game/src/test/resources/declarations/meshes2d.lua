sample.contents = { positions = { 0, 0, 9, 0, 0, 9 } }
new.mesh2d = function() return create_mesh2d(sample.contents) end
