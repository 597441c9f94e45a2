local test = require "rille.test"

test.case("typing renames the astronaut, and Tab starts the music", function()
  test.input "text Zoë"
  test.press("TAB")
  test.equal(name, "Zoë")
  test.press("BACKSPACE")
  test.equal(name, "Zo")
  assert(get_music_position(load_music("assets/sounds/theme.wav")) > 0)
end)
