local test = require "rille.test"

local function loudest()
  local peak = 0
  for _, sample in ipairs(block) do peak = math.max(peak, math.abs(sample)) end
  return peak
end

test.case("a key sounds while it is held, and then dies away", function()
  test.input "key_down H"
  test.step(10)
  assert(loudest() > 0.14)
  test.input "key_up H"
  test.step(60)
  assert(loudest() == 0)
  assert(get_queued_samples(queue) > 0)
end)

test.case("a black key lies over the white ones", function()
  test.input "mouse_move 110 300"
  test.input "mouse_down left"
  test.step(2)
  assert(notes[2].held and not notes[1].held)
end)
