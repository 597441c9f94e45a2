local test = require "rille.test"

local function brightness(x, y)
  local red, green, blue = test.pixel(x, y)
  return red + green + blue
end

test.case("the light goes with the walker", function()
  test.step(1)
  local before = brightness(150, 480)
  test.input "key_down left"
  test.step(110)
  assert(walker.x < 160)
  assert(brightness(150, 480) > 2 * before)
end)
