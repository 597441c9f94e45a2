local test = require "rille.test"

test.case("the torch lights the way, and the bars block it", function()
  test.step(1)
  local lit = test.pixel(400, 440)
  test.input "key_down f"
  test.step(1)
  assert(test.pixel(400, 440) < lit / 2)

  local bars = 17.5
  player.x = bars - 0.6
  test.input "key_down w"
  test.step(4)
  assert(player.x > bars - 0.55 and player.x < bars - 0.42)
end)
