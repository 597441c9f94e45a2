-- The effects, as tables of options. Edit a number while the game runs.
local FLAME = { hex_color "#ffe9a0", hex_color "#ff8a20", hex_color "#c82808", hex_color "#400808" }

return {
  stars = {
    x = 400, y = 170, width = 800, height = 340, rate = 40, prewarm = 6, lifetime = { 3, 6 },
    size = { 2, 5 }, alpha_over_life = { 0, 0.9, 0 },
  },
  smoke = {
    x = 200, y = 320, radius = 14, rate = 14, prewarm = 5, lifetime = { 3, 4.5 },
    direction = -90, spread = 24, speed = { 45, 70 }, gravity = { 9, 0 },
    size = { 40, 60 }, size_over_life = { 0.8, 2.6 },
    color = hex_color "#7a7488", alpha_over_life = { 0, 0.16, 0.08, 0 },
  },
  fire = {
    x = 200, y = 378, width = 56, height = 8, rate = 240, prewarm = 2, lifetime = { 0.5, 1.1 },
    direction = -90, spread = 20, speed = { 50, 110 }, gravity = -130, radial_acceleration = -70,
    size = { 24, 46 }, size_over_life = { 0.7, 1, 0.2 },
    color_over_life = FLAME, alpha_over_life = { 0.1, 0.6, 0.4, 0 }, blend = BLEND_ADDITIVE,
  },
  embers = {
    x = 200, y = 370, width = 40, rate = 14, prewarm = 3, lifetime = { 1, 2.5 },
    direction = -90, spread = 40, speed = { 90, 190 }, drag = 0.8, tangential_acceleration = { -30, 30 },
    size = { 3, 6 }, color_over_life = FLAME, blend = BLEND_ADDITIVE,
  },
  portal = {
    x = 620, y = 290, shape = "ring", radius = 80, thickness = 8, rate = 1100, prewarm = 2, lifetime = { 0.6, 1.5 },
    outward = true, direction = 100, speed = { 60, 130 }, radial_acceleration = -190, drag = 0.7,
    size = { 4, 11 }, color_over_life = { hex_color "#60e0ff", hex_color "#8050ff", hex_color "#ff50c0" },
    alpha_over_life = { 0, 0.9, 0.6, 0 }, blend = BLEND_ADDITIVE,
  },
  trail = {
    texture = "assets/sprites/star.png", spacing = 7, lifetime = { 0.4, 0.9 }, speed = { 0, 30 }, gravity = 120,
    size = { 8, 20 }, size_over_life = { 1, 0 }, rotation = { 0, 360 }, spin = { -200, 200 },
  },
  firework = {
    lifetime = { 0.9, 1.8 }, speed = { 40, 330 }, drag = 2.4, gravity = 110,
    size = { 5, 10 }, size_over_life = { 1.3, 1, 0.4 }, alpha_over_life = { 1, 1, 0 }, blend = BLEND_ADDITIVE,
  },
}
