local test = require "rille.test"

test.case("the caret follows the mouse to the start and the end of the speech", function()
  test.click(790, 440)
  test.equal(caret, 104)
  test.click(10, 10)
  test.equal(caret, 1)
end)

test.case("the TTF and the BMFont are the same font", function()
  local text = "The quick brown fox. To LT!"
  local width, height = measure_text(load_pixel_font("pebble.ttf", 8), text)
  test.equal(width, (measure_text(load_font("pebble.fnt"), text)))
  test.equal(height, 10)
end)
