local test = require "rille.test"

test.case("the ball follows the ground, and the flag waves", function()
  local cloth = require("flag").cloth
  test.step(1)
  local start, _, _, back = ball.y, get_model_bounds(cloth)
  test.input "key_down up"
  test.step(20)
  assert(ball.y ~= start)
  assert(ball.y == get_terrain_height(island, ball.x, ball.z) + ball.radius)
  assert(select(3, get_model_bounds(cloth)) ~= back)
end)
