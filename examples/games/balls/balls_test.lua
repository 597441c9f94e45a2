local test, vec = require "rille.test", require "rille.vec"

test.case("the mouse gathers the balls", function()
  test.input "mouse_move 200 150"
  test.input "mouse_down left"
  test.step(300)
  for _, ball in ipairs(balls) do assert(ball.at:distance(vec(200, 150)) < 40) end
end)
