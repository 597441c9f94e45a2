local test = require "rille.test"

test.case("a key grows a letter that fades, and Escape does not quit", function()
  test.press("A")
  test.step(40)
  local letter = letters.live[1]
  test.equal(letter.text .. letter.size, "A1")
  assert(test.pixel(letter.x + 75, letter.y) > 30, "the halo shows")
  test.press("ESCAPE")
  test.step_until(function() return #letters.live == 0 end, 250)
end)
