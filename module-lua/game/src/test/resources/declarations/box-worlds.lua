function new.box_world()
  local world = create_box_world()
  add_box(world, 1, 0, 0, 9, 9)
  return world
end

function shapes.BoxHit() return raycast_boxes(new.box_world(), -5, 5, 5, 5)[1] end

function shapes.BoxCollision()
  local world = new.box_world()
  add_box(world, 2, 20, 0, 9, 9)
  return select(3, move_box(world, 1, 50, 0))[1]
end

function shapes.TileCell()
  local world, map = create_box_world(), create_tilemap(new.texture(), 16, 16)
  set_tile(map, "tiles", 0, 0, 1)
  add_tilemap_boxes(world, map, "tiles")
  return get_boxes_at(world, 5, 5)[1]
end
