local test = require "rille.test"

test.case("the torch lights the way, and the bars block it", function()
  test.step(1)
  local lit = test.pixel(400, 440)
  test.input "key_down f"
  test.step(1)
  assert(test.pixel(400, 440) < lit / 2)

  local start = player.x
  test.input "key_down w"
  test.step(120)
  assert(player.x > start + 4 and player.x < start + 5)
end)
