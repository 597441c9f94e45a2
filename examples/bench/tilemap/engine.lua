-- A map of tiles that scrolls, in LÖVE or in Rille.
-- luacheck: globals love
local TILE, SHEET = 16, 8
local pixels = ("\255"):rep(4 * (TILE * SHEET) ^ 2)

if not love then
  return {
    clock = get_clock,
    quit = quit,
    map = function(layers, size)
      local sheet, camera = create_texture(TILE * SHEET, TILE * SHEET, pixels), create_camera2d()
      local map = create_tilemap(sheet, TILE, TILE, { columns = size, rows = size, layers = { "a", "b", "c" } })
      for i, rows in ipairs(layers) do set_tiles(map, i - 1, rows) end
      return function(x, y)
        set_camera2d(camera, x, y, 0, 0)
        begin_camera2d(camera)
        draw_tilemap(map)
        end_camera2d()
      end
    end,
    run = function(frame)
      function get_config() return { target_fps = 0 } end
      draw = frame
    end,
  }
end

local graphics = love.graphics
graphics.setDefaultFilter("nearest")

return {
  clock = love.timer.getTime,
  quit = love.event.quit,
  -- The usual way: a SpriteBatch of the visible tiles, filled again only when the view enters another cell.
  map = function(layers)
    local sheet = graphics.newImage(love.image.newImageData(TILE * SHEET, TILE * SHEET, "rgba8", pixels))
    local columns, rows = math.ceil(graphics.getWidth() / TILE) + 1, math.ceil(graphics.getHeight() / TILE) + 1
    local batch, quads, left, top = graphics.newSpriteBatch(sheet, #layers * columns * rows), {}, nil, nil
    for i = 0, SHEET * SHEET - 1 do
      quads[i + 1] = graphics.newQuad(i % SHEET * TILE, math.floor(i / SHEET) * TILE, TILE, TILE, sheet)
    end
    local function fill()
      batch:clear()
      for _, layer in ipairs(layers) do
        for row = 0, rows - 1 do
          local tiles = layer[top + row + 1]
          for column = 0, columns - 1 do
            local tile = tiles[left + column + 1]
            if tile ~= 0 then batch:add(quads[tile], column * TILE, row * TILE) end
          end
        end
      end
    end
    return function(x, y)
      local column, row = math.floor(x / TILE), math.floor(y / TILE)
      if column ~= left or row ~= top then
        left, top = column, row
        fill()
      end
      graphics.draw(batch, left * TILE - x, top * TILE - y)
    end
  end,
  run = function(frame)
    love.draw = frame
    -- LÖVE's own loop sleeps for a millisecond in each frame, which is no cost of drawing.
    love.timer.sleep = function() end
  end,
}
