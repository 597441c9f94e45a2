-- A screen of 240 by 135 pixels in a window of any size. Resize the window, and edit crt.fs.
local art = require "art"
local WIDTH, HEIGHT = 240, 135
set_virtual_size(WIDTH, HEIGHT)

local crt = load_shader("crt.fs")
set_shader_value(crt, "rows", HEIGHT)
set_post_shader(crt)

local switches = {
  { label = "CRT", x = 4, on = true, apply = function(on) set_post_shader(on and crt or nil) end },
  {
    label = "Fit",
    x = 42,
    on = false,
    apply = function(on) set_virtual_size(WIDTH, HEIGHT, on and SCALING_FIT or SCALING_WHOLE) end,
  },
}

local hills = create_canvas(WIDTH, HEIGHT)
begin_canvas(hills)
for layer, color in ipairs { "#6b4479", "#43366b", "#1d1730" } do
  for x = 0, WIDTH - 1 do
    local top = 68 + 16 * layer + 7 * math.sin(x / (31 - 4 * layer) + 2 * layer) + 2 * math.sin(x / 7 + layer)
    draw_rectangle(x, math.floor(top), 1, HEIGHT, hex_color(color))
  end
end
end_canvas()

local bat = create_sprite2d(art.wings_up)
set_sprite2d_origin(bat, 5, 3)
local bat_x, bat_y = 120, 50

function get_config() return { width = 1000, height = 600, title = "Pixel art", flags = FLAG_WINDOW_RESIZABLE } end

local function is_over_hills(x, y)
  if x < 0 or x >= WIDTH or y < 0 or y >= HEIGHT then return false end
  return get_texture_pixel(hills, math.floor(x), math.floor(y)) ~= COLOR_BLANK
end

function update(frame)
  local x, y = get_mouse_position()
  for _, switch in ipairs(switches) do
    local is_under_mouse = x >= switch.x and x < switch.x + 34 and y >= 4 and y < 20
    if is_under_mouse and is_mouse_button_pressed(MOUSE_BUTTON_LEFT) then
      switch.on = not switch.on
      switch.apply(switch.on)
    end
  end

  if y >= 20 then
    local pull = 1 - math.exp(-4 * frame.dt)
    bat_x, bat_y = bat_x + (x - bat_x) * pull, bat_y + (y - bat_y) * pull
  end
  set_sprite2d_transform(bat, math.floor(bat_x), math.floor(bat_y), 2)
  set_sprite2d_texture(bat, get_time() % 0.4 < 0.2 and art.wings_up or art.wings_down)
  set_sprite2d_tint(bat, is_over_hills(bat_x, bat_y) and COLOR_GOLD or COLOR_WHITE)
end

function draw()
  draw_gradient(0, 0, WIDTH, 100, hex_color "#241b52", hex_color "#e2725b")
  draw_rectangle(0, 100, WIDTH, HEIGHT, hex_color "#e2725b")
  for star = 1, 40 do
    draw_rectangle(star * star * 37 % WIDTH, star * 23 % 55, 1, 1, rgba(255, 244, 224, 90 + star * 61 % 160))
  end
  draw_circle(180, 72, 20, hex_color "#ffd98a")
  draw_texture(hills, 0, 0)
  draw_sprite2d(bat)
  for _, switch in ipairs(switches) do
    draw_nine_patch_part(art.atlas, switch.on and art.lit_button or art.button, switch.x, 4, 34, 16)
    draw_text_box(FONT_DEFAULT, switch.label, switch.x, 6, 34, ALIGN_CENTER, 12)
  end
end
