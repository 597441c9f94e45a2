-- A theme of nine-patches and a pixel font. Your own game would load its patches with `load_texture`.
local picture = require "pictures"

local function bevel(light, middle, dark)
  local rows = { " ooooo ", "ollllmo", "olmmmdo", "olmmmdo", "olmmmdo", "omddddo", " ooooo " }
  return { texture = picture({ o = "#1b1226", l = light, m = middle, d = dark }, rows), border = 3 }
end

local corners = { "www www", "w     w", "w     w", "       ", "w     w", "w     w", "www www" }

return {
  font = load_pixel_font("pebble.ttf", 8),
  radius = 0,
  row_height = 16,
  gap = 2,
  text = hex_color "#fff1d6",
  muted = hex_color "#c9a98a",
  accent = hex_color "#3f9b6e",
  panel = bevel("#8a5a4a", "#523040", "#3a2236"),
  button = bevel("#d19a66", "#9c5f43", "#6e3d38"),
  button_hover = bevel("#f0c088", "#b9764e", "#84493c"),
  button_pressed = bevel("#6e3d38", "#84493c", "#9c5f43"),
  field = bevel("#20152b", "#2a1b33", "#43293c"),
  fill = bevel("#7fd49a", "#35875f", "#27604f"),
  knob = bevel("#ffffff", "#fff1d6", "#c9a98a"),
  focus = { texture = picture({ w = "#ffe14d" }, corners), border = 3 },
}
