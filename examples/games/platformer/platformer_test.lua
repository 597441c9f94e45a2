local test = require "rille.test"

test.case("the hero lands on the ledge and has the coin", function()
  test.press("RIGHT", 55)
  test.press("SPACE")
  test.step(80)
  assert(player.body:is_grounded())
  test.equal(select(2, player.body:position()), 330 - 8 - 24, 1)
  test.equal(score, 1)
  test.equal(read_save("best"), 1)
end)
