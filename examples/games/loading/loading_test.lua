local test = require "rille.test"

test.case("the bar fills and the pictures arrive", function()
  test.step(40)
  test.equal(next(gallery.errors), nil)
  test.equal(test.pixel(680, 374), 255)
  assert(test.pixel(480, 180) > 200, "the star shows")
end)
