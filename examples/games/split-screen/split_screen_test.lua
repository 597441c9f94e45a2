local test = require "rille.test"

test.case("each player walks with their own keys", function()
  test.step(1)
  local first, second = players[1].x, players[2].x
  test.input "key_down up"
  test.step(3)
  assert(players[1].x == first)
  assert(players[2].x < second)
end)

test.case("both halves show the world", function()
  test.step(1)
  for _, x in ipairs { 60, 740 } do
    local red, green, blue = test.pixel(x, 590)
    assert(green > blue and red + green > 40)
  end
end)
