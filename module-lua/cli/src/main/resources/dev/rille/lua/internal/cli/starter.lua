-- Change a number and save: the running game follows, and the star stays where it is.
local SPEED = 300

local star = load_texture("assets/sprites/star.png")
local player = { x = 336, y = 160 }

---@return rille.Config
function get_config()
  return { width = 800, height = 450, title = "My game" }
end

local function axis(less, more)
  return (is_key_down(more) and 1 or 0) - (is_key_down(less) and 1 or 0)
end

---@param frame rille.Frame
function update(frame)
  player.x = player.x + axis(KEY_LEFT, KEY_RIGHT) * SPEED * frame.dt
  player.y = player.y + axis(KEY_UP, KEY_DOWN) * SPEED * frame.dt
end

function draw()
  clear(COLOR_DARKBLUE)
  draw_texture(star, player.x, player.y)
  draw_text(FONT_DEFAULT, "The arrow keys move the star.", 20, 20, 28)
end
