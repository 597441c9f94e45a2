local test = require "rille.test"

test.case("a bush blocks the way to a coin until it is cut", function()
  test.press("RIGHT", 60)
  test.equal((pixel_to_cell(map, hero.x, hero.y)), 16)
  test.press("SPACE")
  test.equal((get_tile(map, "things", 17, 13)), 0)
  test.press("RIGHT", 40)
  test.equal(score, 1)
end)
