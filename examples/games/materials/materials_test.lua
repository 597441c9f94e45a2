local test = require "rille.test"

test.case("the horizon reddens towards dusk", function()
  test.step(1)
  local red, _, blue = test.pixel(400, 10)
  assert(blue > red)
  time = 4 * math.pi
  test.step(1)
  red, _, blue = test.pixel(400, 10)
  assert(red > blue)
end)

test.case("space switches to simple shading", function()
  test.press "SPACE"
  test.equal(physical, false)
end)
