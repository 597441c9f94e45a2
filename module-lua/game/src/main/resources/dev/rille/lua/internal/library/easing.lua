---Curves from 0, 0 to 1, 1: linear, and in_NAME, out_NAME and in_out_NAME for each curve below.
---@type table<string, fun(share: number): number>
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
