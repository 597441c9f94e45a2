-- Makes a texture from rows of letters. Each letter is a colour of the palette, and a space is transparent.
return function(palette, rows)
  local texture = create_texture(#rows[1], #rows, ("\0"):rep(4 * #rows[1] * #rows))
  for y, row in ipairs(rows) do
    for x, letter in row:gmatch("()(%S)") do set_texture_pixel(texture, x - 1, y - 1, hex_color(palette[letter])) end
  end
  return texture
end
