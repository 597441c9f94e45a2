local star = load_texture("assets/sprites/star.png")
local x, y = 336, 236

function update(frame)
  if frame.mouse.left == BUTTON_PRESSED then
    x, y = frame.mouse.x - 64, frame.mouse.y - 64
    play_sound(load_sound("assets/sounds/pop.wav"))
  end
  clear(rgba(20, 22, 46))
  draw_texture(star, x, y + 10 * math.sin(get_time() * 3))
  draw_text(FONT_DEFAULT, "Hello! Click anywhere.", 24, 24, 32)
end
