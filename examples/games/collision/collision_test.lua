local test = require "rille.test"

test.case("the hero runs along the floor to a block", function()
  test.press("RIGHT", 120)
  test.equal(hero.x, 13 * 32 - 22)
  test.equal(hero.y, 13 * 32 - 28)
end)

test.case("the hero jumps through a ledge, lands on it and has the coin", function()
  test.press("RIGHT", 8)
  test.press("SPACE")
  test.step(60)
  test.equal(hero.y, 10 * 32 - 28)
  test.equal(score, 1)
end)
