-- luacheck: read globals settings showing_options bag screen controls_page
local test = require "rille.test"

local function press(...)
  for _, key in ipairs { ... } do test.press(key) end
end

test.case("the keyboard enters a name, and Escape closes the options", function()
  test.step()
  press("DOWN", "ENTER", "DOWN")
  test.input("text Zoë")
  press("ESCAPE")
  test.equal(settings.name, "Zoë")
  test.equal(showing_options, false)
end)

test.case("an action is rebound twice from its row", function()
  test.step()
  press("DOWN", "ENTER", "RIGHT", "RIGHT", "DOWN", "DOWN", "ENTER", "UP", "ENTER", "F")
  test.equal(controls_page.controls:label("Fish"), "F")
  test.equal(read_save("controls").Fish[1], "key:f")
end)

test.case("the last thing can be dropped", function()
  test.step()
  press("ENTER", "END", "ENTER", "RIGHT", "ENTER", "ESCAPE")
  test.equal(#bag, 9999)
  test.equal(screen, "title")
end)
