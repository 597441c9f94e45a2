-- A sunset behind the menus, at any size of screen.
local scenery = {}

function scenery.draw()
  local width, height = get_screen_size()
  local horizon = math.floor(height * 0.7)
  draw_gradient(0, 0, width, horizon, hex_color "#1d2157", hex_color "#e9806e")
  draw_circle(width * 0.8, horizon, height * 0.14, hex_color "#ffd89b")
  draw_triangle(-width * 0.1, horizon, width * 0.1, height * 0.48, width * 0.36, horizon, hex_color "#43306b")
  draw_gradient(0, horizon, width, height - horizon, hex_color "#3b3a7a", hex_color "#141838")
  for i = 1, 7 do
    local length = width * (0.15 - 0.016 * i + 0.01 * math.sin(get_time() + i * 2))
    draw_rectangle(width * 0.8, horizon + i * height / 36, length, height / 180, hex_color "#ffd89ba0", ANCHOR_TOP)
  end
end

return scenery
