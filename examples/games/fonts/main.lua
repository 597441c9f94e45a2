-- One pixel font as a TTF and as a BMFont, digits from an image, coloured spans, outlines, and a caret under the mouse.
function get_config() return { width = 800, height = 450, title = "Fonts" } end

local ZOOM = 3
local NIGHT, PANEL, INK = rgba(20, 22, 46), rgba(38, 40, 88), rgba(218, 214, 238)
local CORAL, GOLD, TEAL = rgba(255, 122, 107), rgba(255, 200, 87), rgba(62, 208, 198)

local pixel = load_pixel_font("pebble.ttf", 8)
local bitmap = load_font("pebble.fnt")
local digits = load_image_font("digits.png", "0123456789")

local SPEECH = {
  INK, "Take the ", GOLD, "brass key", INK, " to the old lighthouse, traveller. Mind the ", CORAL, "crabs",
  INK, ", and be back before the ", TEAL, "tide", INK, " turns!",
}
local BOX = { x = 20, y = 88, width = 226 }
local speech_style = { width = BOX.width, spacing = 0, outline = 1, outline_color = NIGHT }
local title_style = { size = 64, align = ALIGN_CENTER, outline = 4, outline_color = rgba(84, 66, 136) }
local label_style = { spacing = 0, color = TEAL }

local score = 0
local caret = 1

function update(frame)
  score = score + 40 * frame.dt
  local x, y = get_mouse_position()
  caret = get_text_index(bitmap, SPEECH, x / ZOOM - BOX.x, y / ZOOM - BOX.y, speech_style)
end

local function draw_speech()
  local _, height = measure_styled_text(bitmap, SPEECH, speech_style)
  draw_rectangle(BOX.x - 6, BOX.y - 5, BOX.width + 12, height + 10, PANEL)
  draw_styled_text(bitmap, SPEECH, BOX.x, BOX.y, speech_style)

  local x, y = get_text_position(bitmap, SPEECH, caret, speech_style)
  local _, _, line_height = get_font_metrics(bitmap)
  draw_rectangle(BOX.x + x - 1, BOX.y + y, 1, line_height, GOLD)
end

function draw()
  clear(NIGHT)
  draw_styled_text(FONT_DEFAULT, { GOLD, "Pebble ", COLOR_WHITE, "Harbour" }, 400, 24, title_style)

  push_transform()
  scale(ZOOM)
  draw_styled_text(pixel, "A pixel TTF", 14, 44, label_style)
  draw_text(pixel, "Chapter 1", 14, 54, 16, 0, INK)
  draw_styled_text(pixel, "An image font", 170, 44, label_style)
  draw_text(digits, string.format("%06d", score), 170, 55, 18, 2)
  draw_speech()
  draw_text_box(bitmap, "A BMFont. Move the mouse over it.", BOX.x, 132, BOX.width, ALIGN_CENTER, 10, 0, TEAL)
  pop_transform()
end
