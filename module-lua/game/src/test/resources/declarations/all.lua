-- What the tests pass to the functions of every topic. A file named after a topic adds to it, for that topic.

local star = "assets/sprites/star.png"
-- By kind, what makes a handle.
new = {
  texture = function() return load_texture(star) end,
  sprite2d = function() return load_sprite2d(star) end,
  sprite3d = function() return load_sprite3d(star) end,
  model = function() return load_model("assets/models/astronaut.glb") end,
  sound = function() return load_sound("assets/sounds/pop.wav") end,
  music = function() return load_music("assets/sounds/theme.wav") end,
  task = function() return load_async("texture", star) end,
  body = function() return create_body_circle(30, 40, 9) end,
  camera2d = create_camera2d,
  camera3d = get_active_camera3d,
  font = function() return FONT_DEFAULT end,
  color = function() return COLOR_RED end,
}
new.body()

-- By "parameter" or "function.parameter", the arguments that cannot be just any value of their type.
-- A function here is called for the value.
sample = { path = star, paths = star, sides = 3, text = "#fff", joint = "head", tasks = {}, handles = {} }

-- By the name of a declared table, what returns a real one.
shapes = {}
