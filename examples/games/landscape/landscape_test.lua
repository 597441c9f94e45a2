local test = require "rille.test"

local function skyline()
  for y = 449, 0, -1 do
    if test.pixel(400, y) ~= 0x1b then return y end
  end
end

test.case("the nearest hills scroll", function()
  test.step()
  local before = skyline()
  test.press("RIGHT", 30)
  test.equal(before, 390, 50)
  assert(skyline() ~= before)
end)
