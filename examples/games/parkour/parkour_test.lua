local test = require "rille.test"

test.case("the stairs lead up to a coin", function()
  disable_shadows() -- They are slow without a graphics card.
  player.z = 0.5
  test.input "key_down up"
  test.step(72)
  assert(player.y == 2)
  assert(player.coins == 1)
end)
