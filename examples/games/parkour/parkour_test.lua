local test = require "rille.test"

test.case("the stairs lead up to a coin", function()
  test.input "key_down up"
  test.step(110)
  assert(player.y == 2)
  assert(player.coins == 1)
end)
