local test = require "rille.test"

test.case("the water mirrors the sky at half its red", function()
  test.step()
  test.equal(test.pixel(20, 400), test.pixel(20, 197) / 2, 2)
  test.input "key_down SPACE"
  test.step()
  test.equal(test.pixel(20, 400), 0)
end)
