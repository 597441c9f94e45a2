-- Arrows walk, and space cuts the bush ahead. Edit island.tmx in Tiled while the game runs.
local SPEED, ZOOM, STANDING, WALKING = 70, 3, 45, 46

local map, camera = load_tilemap("island.tmx"), create_camera2d()
local start = find_tilemap_object(map, "start")
local hero = { x = start.x, y = start.y, way_x = 1, way_y = 0, tile = STANDING, flips = 0 }
local coins, taken, score = get_tilemap_objects(map, "coins"), {}, 0

function get_config() return { width = 960, height = 540, title = get_tilemap_info(map).properties.title } end

-- The game draws these layers itself, after the hero.
set_tilemap_layer_visible(map, "coins", false)
set_tilemap_layer_visible(map, "trees", false)
set_tilemap_layer_visible(map, "clouds", false)

event_on("tilemap.reload", function() coins = get_tilemap_objects(map, "coins") end)

local function class_at(layer, column, row)
  local tile = get_tile_info(map, get_tile(map, layer, column, row))
  return tile and tile.type
end

local function is_free(x, y)
  local column, row = pixel_to_cell(map, x, y)
  local thing = class_at("things", column, row)
  return class_at("sand", column, row) == "land" and thing ~= "bush" and thing ~= "rock"
    and get_tile(map, "trees", column, row) == 0
end

local function axis(less, more) return (is_key_down(more) and 1 or 0) - (is_key_down(less) and 1 or 0) end

local function walk(distance)
  local x, y = axis(KEY_LEFT, KEY_RIGHT), axis(KEY_UP, KEY_DOWN)
  hero.tile = x == 0 and y == 0 and STANDING or WALKING
  if hero.tile == STANDING then return end
  hero.way_x, hero.way_y = x, y
  if x ~= 0 then hero.flips = x < 0 and TILE_FLIP_X or 0 end
  if is_free(hero.x + x * (distance + 4), hero.y) then hero.x = hero.x + x * distance end
  if is_free(hero.x, hero.y + y * (distance + 2)) then hero.y = hero.y + y * distance end
end

local function cut()
  local column, row = pixel_to_cell(map, hero.x + 12 * hero.way_x, hero.y + 12 * hero.way_y)
  if class_at("things", column, row) == "bush" then set_tile(map, "things", column, row, 0) end
end

function update(frame)
  walk(SPEED * frame.dt)
  if is_key_pressed(KEY_SPACE) then cut() end
  for _, coin in ipairs(coins) do
    if not taken[coin.id] and math.abs(coin.x + 8 - hero.x) < 10 and math.abs(coin.y + 8 - hero.y) < 10 then
      taken[coin.id], score = true, score + 1
      play_sound(load_sound("assets/sounds/pop.wav"))
    end
  end
end

local function follow(position, screen_size, map_size)
  local half = screen_size / ZOOM / 2
  return math.max(half, math.min(position, map_size - half))
end

function draw()
  local width, height = get_tilemap_size(map)
  set_camera2d(camera, follow(hero.x, 960, width), follow(hero.y, 540, height), 480, 270, ZOOM)
  begin_camera2d(camera)
  draw_tilemap(map)
  for _, coin in ipairs(coins) do
    if not taken[coin.id] then draw_tile(map, coin.tile, coin.x, coin.y) end
  end
  draw_tile(map, hero.tile, hero.x - 8, hero.y - 13, hero.flips)
  draw_tilemap_layer(map, "trees")
  draw_tilemap_layer(map, "clouds")
  end_camera2d()
  draw_rounded_rectangle(12, 12, 190, 44, 10, rgba(20, 30, 50, 170))
  draw_text(FONT_DEFAULT, ("Coins %d of %d"):format(score, #coins), 26, 20, 26)
end
