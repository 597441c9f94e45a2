local test = require "rille.test"

local function click(x, y)
  test.input("mouse_move " .. x .. " " .. y)
  test.input "mouse_down left"
  test.step()
  test.input "mouse_up left"
  test.step()
end

-- The picture is four times its size, between bars of 20 and 30 pixels.
test.case("the CRT button turns the scanlines off", function()
  test.step()
  test.equal(test.pixel(740, 318) < test.pixel(740, 319), true)
  click(100, 78)
  test.equal(test.pixel(740, 318), 255)
  test.equal(test.pixel(740, 319), 255)
end)

test.case("the Fit button fills the bars at the sides", function()
  test.step()
  test.equal(test.pixel(10, 300), 0)
  click(250, 78)
  test.equal(test.pixel(10, 300) > 0, true)
end)
