sample.name = "suit"
sample.material = { metallic = 1 }
shapes.Material = function() return get_model_material(new.model()) end
