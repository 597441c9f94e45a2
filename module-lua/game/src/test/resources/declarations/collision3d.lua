local ball = { x = 0, y = 0, z = 0, radius = 1 }
sample.a, sample.b, sample.shape = ball, ball, ball
sample.capsule = { x = 0, y = 0, z = 0, radius = 1, height = 3 }

function sample.models() return create_model_cube(1, 1, 1) end
