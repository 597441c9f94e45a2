-- Makes, uses and destroys something of every kind in each frame. Its top level makes more for each reload to end.
-- luacheck: read globals resting
-- luacheck: globals is_at_rest
local timer = require "rille.timer"
local saved, hum = load_texture("saved.png"), load_sound("assets/sounds/theme.wav")
local state = keep("state", function() return { loading = 0, frames = 0 } end)

set_sound_loop(hum, true)
play_sound(hum)
create_sprite2d(saved)
create_body_rectangle(0, 0, 9, 9)
set_physics_gravity(0, 0)
timer.every(0.1, function() event_emit("beat") end)
event_on("beat", function() coroutine.wrap(function() coroutine.yield() end)() end)

local LOADS = {
  { "texture", "large.png", function(texture) draw_texture(texture, 0, 0) end },
  { "model", "assets/models/astronaut.glb", function(model) draw_model(model, 0, 0, 9) pick_model(model, 80, 60) end },
  { "font", "font.ttf", function(font) draw_text(font, "Привет " .. state.frames, 0, 0) end },
  { "sound", "assets/sounds/pop.wav", play_sound },
  { "music", "assets/sounds/theme.wav", play_music },
}

local function load_one(kind, path, use)
  state.loading = state.loading + 1
  load_async(kind, path, function(handle)
    use(assert(handle))
    timer.after(0.02, function()
      _G["destroy_" .. kind](handle)
      state.loading = state.loading - 1
    end)
  end)
end

local function churn()
  local canvas, shader, camera = create_canvas(32, 32), load_shader("ripple.fs"), create_camera2d()
  begin_canvas(canvas)
  set_shader(state.frames % 50 == 0 and shader or nil)
  draw_texture(saved, 0, 0)
  end_canvas()
  destroy_texture(canvas)
  destroy_camera2d(camera)
  if state.frames % 50 == 0 then destroy_shader(shader) end

  local body = create_body_polygon(0, 0, 20, 6)
  create_joint_revolute(body, nil, 0, 0)
  set_body_value(body, { state.frames })
  step_physics()
  for _, piece in ipairs(shatter_body(body, 0, 0, 9)) do destroy_body(piece) end
end

function update()
  if resting then
    load_shader("ripple.fs")
    draw_texture(saved, 0, 0)
    return
  end
  state.frames = state.frames + 1
  churn()
  if state.loading == 0 then
    for _, each in ipairs(LOADS) do load_one(table.unpack(each)) end
  end
  if state.frames % 200 == 0 then write_save("state", state) end
end

function is_at_rest() return state.loading == 0 end
