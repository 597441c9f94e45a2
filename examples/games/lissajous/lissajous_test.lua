local test = require "rille.test"

test.case("equal frequencies start as a circle", function()
  test.press("UP")
  test.equal(lowest, 2)
  assert(test.pixel(70 + 44, 60) > 200)
  test.equal(test.pixel(70, 60), 16)
end)
