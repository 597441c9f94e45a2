local test = require "rille.test"

test.case("a box is dragged and shattered", function()
  local box, count = get_bodies_at(615, 222)[1], get_body_count()
  test.input "mouse_move 615 222"
  test.input "mouse_down left"
  test.step()
  test.input "mouse_move 700 80"
  test.step(60)
  test.equal(get_body_position(box), 700, 5)
  test.input "mouse_down right"
  test.step()
  test.equal(get_body_count(), count + 3)
end)

test.case("the hammer is heaviest at its head, and shatters with it", function()
  local hammer, _, _, _, _, head = raycast_bodies(350, 300, 350, 420)
  test.equal(get_fixture_body(head), hammer)
  test.equal(get_body_center_of_mass(hammer), 342, 1)
  test.input "mouse_move 350 360"
  test.input "mouse_down right"
  test.step()
  test.equal(is_valid(head), false)
end)
