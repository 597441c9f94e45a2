-- Arrows run, space jumps. Collect the coins, and keep clear of the turning blade. There is no physics here.
local TILE, GRAVITY, SPEED, JUMP = 32, 1800, 240, 640
local LEVEL = {
  "#########################",
  "#                       #",
  "#                       #",
  "#   o               o   #",
  "#  ====            ==== #",
  "#                       #",
  "#        o              #",
  "#       ===     ===     #",
  "#                       #",
  "#  o                  o #",
  "# ====              #####",
  "#       o           #####",
  "#            ##     #####",
  "#########################",
}
local KINDS = {
  ["#"] = { response = "slide", inset = 0, height = TILE, color = hex_color "#3b4a6b" },
  ["="] = { response = "one_way", inset = 0, height = 8, color = hex_color "#c08552" },
  ["o"] = { response = "cross", inset = 8, height = 16, color = COLOR_GOLD, coin = true },
}

local world = create_box_world()
local hero = { x = 64, y = 388, width = 22, height = 28, fall = 0 }
local blade = { x = 432, y = 150, rotation = 0, points = { -70, 0, 0, -10, 70, 0, 0, 10 } }
local score = 0

add_box(world, hero, hero.x, hero.y, hero.width, hero.height)
for row, line in ipairs(LEVEL) do
  for column, letter in line:gmatch "()(%S)" do
    local kind = KINDS[letter]
    local x, y = (column - 1) * TILE + kind.inset, (row - 1) * TILE + kind.inset
    add_box(world, { letter = letter }, x, y, TILE - 2 * kind.inset, kind.height)
  end
end

function get_config() return { width = 800, height = 448, title = "Collision", flags = FLAG_MSAA_4X_HINT } end

local function respond(_, other) return KINDS[other.letter].response end

function fixed_update(dt)
  local run = (is_key_down(KEY_RIGHT) and SPEED or 0) - (is_key_down(KEY_LEFT) and SPEED or 0)
  hero.fall = hero.grounded and is_key_pressed(KEY_SPACE) and -JUMP or hero.fall + GRAVITY * dt
  hero.grounded = false

  local collisions
  hero.x, hero.y, collisions = move_box(world, hero, hero.x + run * dt, hero.y + hero.fall * dt, respond)
  for _, collision in ipairs(collisions) do
    if KINDS[collision.other.letter].coin then
      remove_box(world, collision.other)
      score = score + 1
    elseif collision.normal_y ~= 0 then
      hero.fall, hero.grounded = 0, collision.normal_y < 0
    end
  end

  blade.rotation = blade.rotation + 90 * dt
  if check_collision(hero, blade) then
    hero.x, hero.y, hero.fall = 64, 388, 0
    set_box(world, hero, hero.x, hero.y)
  end
end

local function is_tile(item) return item ~= hero end

local function draw_blade()
  local corners, sin, cos = {}, math.sin(math.rad(blade.rotation)), math.cos(math.rad(blade.rotation))
  for i = 1, #blade.points, 2 do
    local x, y = blade.points[i], blade.points[i + 1]
    corners[i], corners[i + 1] = blade.x + x * cos - y * sin, blade.y + x * sin + y * cos
  end
  draw_polygon(corners, hex_color "#ef476f")
  draw_circle(blade.x, blade.y, 5, COLOR_WHITE)
end

function draw()
  draw_gradient(0, 0, 800, 448, hex_color "#12172b", hex_color "#28304f")
  for _, item in ipairs(get_boxes(world, is_tile)) do
    local kind, x, y, width, height = KINDS[item.letter], get_box(world, item)
    draw_rounded_rectangle(x + 1, y + 1, width - 2, height - 2, kind.coin and 7 or 3, kind.color)
  end
  draw_blade()
  draw_rounded_rectangle(hero.x, hero.y, hero.width, hero.height, 5, hex_color "#06d6a0")
  draw_text(FONT_DEFAULT, "Coins " .. score, 44, 40, 24)
end
