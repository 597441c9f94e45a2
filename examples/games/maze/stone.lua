-- Paints blocks of stone, with a normal map for their edges and dents. Returns them as a material.

local SIZE, WIDTH, HEIGHT = 96, 32, 16

local levels, shades = {}, {}
for y = 0, SIZE - 1 do
  local row = math.floor(y / HEIGHT)
  for x = 0, SIZE - 1 do
    local along = (x + row % 2 * WIDTH / 2) % SIZE
    local edge = math.min(along % WIDTH, -along % WIDTH, y % HEIGHT, -y % HEIGHT)
    local block = 3 * row + math.floor(along / WIDTH)
    levels[y * SIZE + x] = math.min(edge / 2, 1) * (0.9 + 0.1 * noise(NOISE_SIMPLEX, along / 6, y / 6))
    shades[y * SIZE + x] = 170 + 60 * (block * 0.618 % 1)
  end
end

local colors, normals = {}, {}
for at = 0, SIZE * SIZE - 1 do
  local level = levels[at]
  local shade = (0.4 + 0.6 * level) * shades[at]
  local right, below = levels[at - at % SIZE + (at + 1) % SIZE], levels[(at + SIZE) % (SIZE * SIZE)]
  colors[at + 1] = rgba(shade, 0.94 * shade, 0.86 * shade)
  normals[at + 1] = rgba(128 + 160 * (level - right), 128 + 160 * (below - level), 255)
end

local function repeating(pixels)
  local texture = create_texture(SIZE, SIZE, pixels)
  set_texture_wrap(texture, TEXTURE_WRAP_REPEAT)
  return texture
end

return {
  texture = repeating(colors),
  normal_texture = repeating(normals),
  filter = TEXTURE_FILTER_TRILINEAR,
  roughness = 0.65,
}
