---Easing curves, which shape how a value moves from its start to its end.
---A curve takes the share of the time that has passed, from 0 to 1. It returns the share of the way, which is 0 at the
---start and 1 at the end. `timer.tween` takes a curve by its name, such as `"out_quad"`.
---```lua
---local easing = require "rille.easing"
---
---function draw()
---  local share = get_time() % 2 / 2
---  draw_circle(400, 100 + 400 * easing.out_bounce(share), 20)
---end
---```

---The module's table, which holds the curves.
---@class rille.Easing
---@field linear fun(share: number): number Moves at a constant speed.
---@field in_quad fun(share: number): number Starts slowly and speeds up (quadratic).
---@field out_quad fun(share: number): number Starts fast and slows down (quadratic).
---@field in_out_quad fun(share: number): number Speeds up, and then slows down (quadratic).
---@field in_cubic fun(share: number): number Starts slowly and speeds up (cubic).
---@field out_cubic fun(share: number): number Starts fast and slows down (cubic).
---@field in_out_cubic fun(share: number): number Speeds up, and then slows down (cubic).
---@field in_quart fun(share: number): number Starts slowly and speeds up (quartic).
---@field out_quart fun(share: number): number Starts fast and slows down (quartic).
---@field in_out_quart fun(share: number): number Speeds up, and then slows down (quartic).
---@field in_sine fun(share: number): number Starts slowly and speeds up (sine).
---@field out_sine fun(share: number): number Starts fast and slows down (sine).
---@field in_out_sine fun(share: number): number Speeds up, and then slows down (sine).
---@field in_expo fun(share: number): number Starts slowly and speeds up (exponential).
---@field out_expo fun(share: number): number Starts fast and slows down (exponential).
---@field in_out_expo fun(share: number): number Speeds up, and then slows down (exponential).
---@field in_circ fun(share: number): number Starts slowly and speeds up (a quarter circle).
---@field out_circ fun(share: number): number Starts fast and slows down (a quarter circle).
---@field in_out_circ fun(share: number): number Speeds up, and then slows down (a quarter circle).
---@field in_back fun(share: number): number Starts with an overshoot.
---@field out_back fun(share: number): number Ends with an overshoot.
---@field in_out_back fun(share: number): number Starts and ends with an overshoot.
---@field in_elastic fun(share: number): number Starts with a spring-like wobble.
---@field out_elastic fun(share: number): number Ends with a spring-like wobble.
---@field in_out_elastic fun(share: number): number Starts and ends with a spring-like wobble.
---@field in_bounce fun(share: number): number Starts with bounces.
---@field out_bounce fun(share: number): number Ends with bounces.
---@field in_out_bounce fun(share: number): number Starts and ends with bounces.
local easing = { linear = function(t) return t end }

local curves = {
  quad = function(t) return t * t end,
  cubic = function(t) return t ^ 3 end,
  quart = function(t) return t ^ 4 end,
  sine = function(t) return 1 - math.cos(t * math.pi / 2) end,
  expo = function(t) return t > 0 and 2 ^ (10 * t - 10) or 0 end,
  circ = function(t) return 1 - math.sqrt(1 - t * t) end,
  back = function(t) return t * t * (2.70158 * t - 1.70158) end,
  elastic = function(t) return t > 0 and 2 ^ (10 * t - 10) * math.cos((t - 1) * 20 * math.pi / 3) or 0 end,
  bounce = function(t)
    local function arch(middle, height) return height - (2.75 * (1 - t) - middle) ^ 2 end
    return math.max(arch(0, 1), arch(1.5, 1 / 4), arch(2.25, 1 / 16), arch(2.625, 1 / 64))
  end,
}

for name, curve in pairs(curves) do
  easing["in_" .. name] = curve
  easing["out_" .. name] = function(t) return 1 - curve(1 - t) end
  easing["in_out_" .. name] = function(t) return t < 0.5 and curve(2 * t) / 2 or 1 - curve(2 - 2 * t) / 2 end
end

return easing
