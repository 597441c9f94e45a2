local test = require("rille.test")

test.case("images and physics have their natives", function()
  load_texture("assets/textures/sky.png")
  local ball = create_body_circle(0, 0, 5)
  test.step_until(function() return select(2, get_body_position(ball)) > 10 end)
end)
