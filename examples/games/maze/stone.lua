-- Paints blocks of stone: their colours, and a normal map for their edges and dents.

local SIZE = 128

---@param columns integer How many blocks lie side by side.
---@param rows integer
---@return table material Options for `set_model_material`.
return function(columns, rows)
  local width, height = SIZE / columns, SIZE / rows

  -- Returns the height of the surface from 0 to 1, and a number for the block.
  local function surface(x, y)
    local row = math.floor(y % SIZE / height)
    local along = (x + row % 2 * width / 2) % SIZE
    local edge = math.min(along % width, -along % width, y % height, -y % height)
    local dents = fbm(NOISE_SIMPLEX, 2, along / 9, y % SIZE / 9)
    return math.min(edge / 2.5, 1) * (0.85 + 0.15 * dents), row * columns + math.floor(along / width)
  end

  local colors, normals = {}, {}
  for y = 0, SIZE - 1 do
    for x = 0, SIZE - 1 do
      local level, block = surface(x, y)
      local shade = (0.4 + 0.6 * level) * (170 + 60 * (block * 0.618 % 1))
      local dx, dy = level - surface(x + 1, y), surface(x, y + 1) - level
      table.insert(colors, rgba(shade, 0.94 * shade, 0.86 * shade))
      table.insert(normals, rgba(128 + 160 * dx, 128 + 160 * dy, 255))
    end
  end

  local material = {
    texture = create_texture(SIZE, SIZE, colors),
    normal_texture = create_texture(SIZE, SIZE, normals),
    filter = TEXTURE_FILTER_TRILINEAR,
    roughness = 0.65,
  }
  set_texture_wrap(material.texture, TEXTURE_WRAP_REPEAT)
  set_texture_wrap(material.normal_texture, TEXTURE_WRAP_REPEAT)
  return material
end
