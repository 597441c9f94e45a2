local test = require "rille.test"

test.case("the robot walks to a lamp, zaps it and rests", function()
  test.input "key_down RIGHT"
  test.step(25)
  test.equal(robot.tag, "walk")
  test.input "key_up RIGHT"
  test.press("SPACE")
  test.step(3)
  test.equal(robot.tag, "zap")
  test.step(40)
  assert(lamps[2].lit and not lamps[3].lit)
  test.equal(robot.tag, "idle")
end)
