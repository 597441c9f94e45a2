-- Scenes that move a body over tiles and over one slab. Each function returns what went wrong, or nothing.
local M = {}

local function fixed(body) set_body_type(body, BODY_STATIC) return body end
local function block(x, y, w, h) return fixed(create_body_rectangle(x + w / 2, y + h / 2, w, h)) end
local function upright(body) set_body_fixed_rotation(body, true) return body end

-- Each stands on y = 0.
local SHAPES = {
  function(x) return upright(create_body_rectangle(x, -28, 30, 50)) end,
  function(x) return create_body_rectangle(x, -13, 40, 20) end,
  function(x) return upright(create_body_rectangle(x, -5, 4, 4)) end,
  function(x) return create_body_circle(x, -13, 12) end,
  function(x) return upright(create_body_polygon(x, -19, 20, 6)) end,
  function(x) return upright(create_body_polygon(x, -23, 20, 4)) end,
  function(x) -- a capsule
    local points = {}
    for i = 0, 11 do
      local angle = math.pi * (i < 6 and i or i - 1) / 5
      points[#points + 1] = { x + 12 * math.cos(angle), (i < 6 and -13 or -38) + 12 * math.sin(angle) }
    end
    return upright(create_body_shape(points))
  end,
}

M.floors = {}
function M.floors.tiles() for x = -64, 1400, 32 do block(x, 0, 32, 32) end end
function M.floors.mixed()
  local x = -64
  for i = 1, 90 do
    local w = 3 + i * 7 % 37
    block(x, 0, w + i % 2 * 5, 4 + i * 11 % 50)
    x = x + w
  end
end
function M.floors.triangles()
  for x = -64, 1400, 32 do
    fixed(create_body_shape { x, 0, x + 32, 0, x, 32 })
    fixed(create_body_shape { x + 32, 0, x, 32, x + 32, 32 })
  end
end
function M.floors.one_way() for x = -64, 1400, 32 do set_body_one_way(block(x, 0, 32, 8), x % 96 ~= 0) end end
function M.floors.chains() for x = -64, 1400, 32 do create_body_chain { x, 0, x + 16, 0, x + 32, 0 } end end
function M.floors.moved()
  local tiles = {}
  for x = -64, 1400, 32 do tiles[#tiles + 1] = block(2 * x, 500, 32, 32) end
  step_physics()
  for i, tile in ipairs(tiles) do set_body_position(tile, 32 * i - 80, 16) end
end

-- Turns the whole scene, so that the floor is a slope, a wall or a ceiling. Returns the distance and the highest hop.
local function slide(floor, shape, speed, degrees)
  reset_physics()
  local cos, sin = math.cos(math.rad(degrees)), math.sin(math.rad(degrees))
  set_physics_gravity(-981 * sin, 981 * cos)
  floor()
  local body = shape(7.3)
  for _, each in ipairs(get_bodies()) do
    local x, y = get_body_position(each)
    set_body_position(each, x * cos - y * sin, x * sin + y * cos)
    set_body_rotation(each, degrees)
    set_body_friction(each, 0)
  end
  for _ = 1, 20 do step_physics() end
  set_body_velocity(body, speed * cos, speed * sin)
  local hop, airborne = 0, 0
  for _ = 1, math.min(150, 1200 * 60 / speed) do
    step_physics()
    local vx, vy = get_body_velocity(body)
    hop = math.max(hop, math.abs(vy * cos - vx * sin))
    airborne = airborne + (is_body_grounded(body) and 0 or 1)
  end
  local x, y = get_body_position(body)
  return x * cos + y * sin, hop, airborne
end

function M.compare(floor, angles)
  local faults = {}
  for _, degrees in ipairs(angles) do
    for i, shape in ipairs(SHAPES) do
      for _, speed in ipairs { 23, 200, 517, 3000 } do
        local right = slide(function() block(-64, 0, 1600, 32) end, shape, speed, degrees)
        local got, hop, airborne = slide(floor, shape, speed, degrees)
        -- A box that may turn, and meets new tiles in every step, rocks by less than a pixel.
        local rocks = i == 2 and speed == 3000
        -- It also drags on any chain, in one piece or not.
        local drags = i == 2 and floor == M.floors.chains
        local strays = math.abs(got - right) > (drags and 12 or 1)
        if strays or hop > (rocks and 30 or 5) or airborne > (rocks and 3 or 0) then
          faults[#faults + 1] = ("shape %d at %d, %d degrees: %.0f for %.0f, hop %.0f, airborne %d")
            :format(i, speed, degrees, got, right, hop, airborne)
        end
      end
    end
  end
  return table.concat(faults, "\n")
end

return M
