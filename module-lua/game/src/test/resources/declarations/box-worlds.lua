function new.box_world()
  local world = create_box_world()
  add_box(world, 1, 0, 0, 9, 9)
  return world
end
