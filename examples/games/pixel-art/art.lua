-- The game's pictures. Each letter is a pixel.
local palette = {
  ["."] = COLOR_BLANK,
  k = hex_color "#1d1730",
  w = hex_color "#fff4e0",
  g = hex_color "#b9b4d0",
  v = hex_color "#43366b",
}

local function picture(rows)
  local pixels = {}
  for letter in table.concat(rows):gmatch(".") do
    pixels[#pixels + 1] = palette[letter]
  end
  return create_texture(#rows[1], #rows, pixels)
end

return {
  wings_up = picture {
    "w.........w",
    "ww..w.w..ww",
    "gww.www.wwg",
    ".gwwkwkwwg.",
    "..ggwwwgg..",
    ".....g.....",
  },
  wings_down = picture {
    "...........",
    "....w.w....",
    "..wwwwwww..",
    ".wwwkwkwww.",
    "wwg.www.gww",
    "g....g....g",
  },
  -- Two nine-patches side by side.
  atlas = picture {
    ".ggg..www.",
    "gkkkgwvvvw",
    "gkkkgwvvvw",
    "gkkkgwvvvw",
    ".ggg..www.",
  },
  button = { x = 0, y = 0, width = 5, height = 5, border = 2 },
  lit_button = { x = 5, y = 0, width = 5, height = 5, border = 2 },
}
