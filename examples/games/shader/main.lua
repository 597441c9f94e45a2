-- A canvas drawn through a shader. Edit ripple.fs and save. Hold space to see it plain.
local canvas, ripple = create_canvas(800, 450), load_shader("ripple.fs")
set_texture_filter(canvas, TEXTURE_FILTER_BILINEAR)

function get_config() return { width = 800, height = 450, title = "Shader" } end

function draw()
  begin_canvas(canvas)
  draw_gradient(0, 0, 800, 300, hex_color "#1b1b4a", hex_color "#e2725b")
  draw_texture(load_texture("assets/sprites/planet.png"), 480, 30)
  draw_text(FONT_DEFAULT, "Rille", 90, 150, 170, 0)
  end_canvas()

  set_shader(not is_key_down(KEY_SPACE) and ripple or nil)
  set_shader_value(ripple, "time", get_time())
  draw_texture(canvas, 0, 0)
end
