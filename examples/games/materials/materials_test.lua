local test = require "rille.test"

test.case("the sky is blue at noon", function()
  test.step(1)
  local red, _, blue = test.pixel(400, 10)
  assert(blue > red)
end)

test.case("space switches to simple shading, in which a mirror shows no sky", function()
  test.step(1)
  local red, _, blue = test.pixel(265, 178)
  assert(blue > red + 30)
  test.press "SPACE"
  red, _, blue = test.pixel(265, 178)
  assert(blue < red + 10)
end)
