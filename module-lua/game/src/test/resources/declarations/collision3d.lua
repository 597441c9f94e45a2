local ball = { x = 0, y = 0, z = 0, radius = 1 }
sample.a, sample.b, sample.shape = ball, ball, ball
sample.capsule = { x = 0, y = 0, z = 0, radius = 1, height = 3 }

function sample.models() return create_model_cube(1, 1, 1) end

function shapes.Box3d() return get_model_box(sample.models()) end
function shapes.RayHit3d() return raycast_models(sample.models(), 0, 5, 0, 0, -1, 0) end

function shapes.CapsuleMove()
  return move_capsule({ x = 0, y = 1, z = 0, radius = 0.2, height = 1 }, sample.models(), 0, -1, 0)
end
