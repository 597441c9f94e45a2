local test = require "rille.test"

test.case("the star comes to a click", function()
  test.click(600, 400)
  assert(test.pixel(600, 400) > 200)
  test.equal(test.pixel(400, 300), 20)
end)
