-- A glass jar that stars fall into.
local jar = {}

local RADIUS, WALL, MOST_STARS = 17, 6, 30

local texture = load_texture("assets/sprites/star.png")
set_texture_filter(texture, TEXTURE_FILTER_TRILINEAR)

---@class Jar
---@field x number
---@field width number
---@field walls integer[]
---@field stars integer[]

---@param self Jar
---@param y? number where the star starts, by default just above the screen
function jar.drop(self, y)
  local star = create_body_circle(self.x + self.width * (0.3 + 0.4 * math.random()), y or -RADIUS, RADIUS, 1)
  set_body_restitution(star, 0.45)
  set_body_rotation(star, math.random(0, 72))
  table.insert(self.stars, star)
  if #self.stars > MOST_STARS then destroy_body(table.remove(self.stars, 1)) end
end

---@param x number
---@param y number
---@param width number
---@param height number
---@return Jar
function jar.create(x, y, width, height)
  local self = { x = x, width = width, stars = {} }
  self.walls = {
    create_body_rectangle(x, y + height / 2, WALL, height, 1),
    create_body_rectangle(x + width, y + height / 2, WALL, height, 1),
    create_body_rectangle(x + width / 2, y + height + WALL / 2, width + WALL, WALL, 1),
  }
  for _, wall in ipairs(self.walls) do set_body_type(wall, BODY_STATIC) end
  for i = 1, 9 do jar.drop(self, 200 - 22 * i * i) end
  return self
end

---@param self Jar
function jar.draw(self)
  for _, wall in ipairs(self.walls) do draw_body(wall, rgba(130, 225, 215, 170)) end
  local half = RADIUS * 1.3
  for _, star in ipairs(self.stars) do
    local x, y = get_body_position(star)
    local turn = get_body_rotation(star)
    -- A texture turns about its corner, so find where the corner is.
    local cos, sin = math.cos(math.rad(turn)), math.sin(math.rad(turn))
    draw_texture(texture, x - half * (cos - sin), y - half * (sin + cos), half / 64, turn)
  end
end

return jar
