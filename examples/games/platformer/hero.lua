local Body, Sprite, anim = require "rille.body", require "rille.sprite2d", require "rille.anim"

local RUN, JUMP = 240, 520
local hero = {}

-- Eight frames of running, then standing and jumping.
local function draw_sheet()
  local sheet = create_canvas(10 * 48, 48)
  begin_canvas(sheet)
  for frame = 0, 9 do
    local x, stride = frame * 48 + 24, frame < 8 and 10 * math.sin(frame * math.pi / 4) or frame == 8 and 4 or 14
    draw_line(x, 32, x - stride, 48, 6, hex_color "#2b2d42")
    draw_line(x, 32, x + stride, frame == 9 and 40 or 48, 6, hex_color "#2b2d42")
    draw_rounded_rectangle(x - 13, 4, 26, 32, 10, hex_color "#ef476f")
    draw_rounded_rectangle(x, 11, 15, 9, 4, COLOR_WHITE)
  end
  end_canvas()
  return sheet
end

function hero.new(x, y)
  local grid = anim.grid(48, 48)
  local self = {
    body = Body.rectangle(x, y, 24, 48), sprite = Sprite.new(draw_sheet()), faces_left = false,
    run = anim.new(grid:frames("0-7", 0), 0.06),
    stand = anim.new(grid:frames(8, 0), 1),
    jump = anim.new(grid:frames(9, 0), 1),
  }
  self.body:set_fixed_rotation(true)
  self.body:set_friction(0)
  self.sprite:set_origin(24, 24)
  self.sprite:attach(self.body)
  return self
end

function hero.update(self, dt)
  local way = (is_key_down(KEY_RIGHT) and 1 or 0) - (is_key_down(KEY_LEFT) and 1 or 0)
  local grounded, _, fall = self.body:is_grounded(), self.body:velocity()
  if grounded and is_key_pressed(KEY_SPACE) then
    fall = -JUMP
    play_sound(load_sound("assets/sounds/click.wav"))
  end
  self.body:set_velocity(way * RUN, fall)
  if way ~= 0 then self.faces_left = way < 0 end
  local pose = not grounded and self.jump or way ~= 0 and self.run or self.stand
  pose.flip_x = self.faces_left
  pose:update(dt)
  pose:apply(self.sprite)
end

return hero
