local test = require "rille.test"

test.case("a click adds sprites, and they stay in one batch", function()
  test.click(100, 100)
  test.equal(#stars, 2200)
  assert(get_frame_stats().draw_calls <= 2)
end)
