local test = require "rille.test"

test.case("the fire burns from the first frame", function()
  test.step(1)
  assert(test.pixel(200, 350) > 200)
end)

test.case("a click sets off a firework there", function()
  test.click(400, 100)
  test.equal(get_particles_count(firework), 400)
  local x, y = get_particle(firework, 1)
  assert(math.abs(x - 400) < 20 and math.abs(y - 100) < 20)
end)

test.case("a fast mouse leaves an even trail", function()
  test.input "mouse_move 100 200"
  test.step(90)
  test.input "mouse_move 450 200"
  test.step(1)
  test.equal(get_particles_count(trail), 350 / 7)
end)
