-- Calls the physics functions with random and extreme arguments.
local NUMBERS = { 0, -1, 1, 0.5, 0.51, 1e-6, 1e-30, 3, 24, 1000, 1e6, -1e6, 1e20, 1e30, 1e300, 0 / 0, 1 / 0, -1 / 0 }
local CALLS = {
  create_body_circle = "nnnn", create_body_rectangle = "nnnnn", create_body_polygon = "nnnin", create_body_shape = "pn",
  create_body_chain = "pf", destroy_body = "b", shatter_body = "bnnn", set_body_type = "bi", set_body_position = "bnn",
  set_body_velocity = "bnn", set_body_rotation = "bn", set_body_angular_velocity = "bn", add_body_force = "bnn",
  add_body_torque = "bn", add_body_impulse = "bnnnn", set_body_restitution = "bn", set_body_friction = "bnn",
  set_body_damping = "bnn", set_body_gravity_scale = "bn", set_body_layers = "bii", set_body_fixed_rotation = "bf",
  set_body_sensor = "bf", set_body_one_way = "bf", set_body_bullet = "bf", is_body_grounded = "b", draw_body = "b",
  create_joint_distance = "bbnnnnn", create_joint_revolute = "bbnn", create_joint_prismatic = "bbnn",
  create_joint_weld = "bb", create_joint_mouse = "bnn", set_joint_target = "jnn", set_joint_limits = "jnn",
  set_joint_motor = "jnn", destroy_joint = "j", set_physics_gravity = "nn", set_physics_scale = "n",
  set_physics_sleep = "f", raycast_bodies = "nnnn", get_bodies_in = "nnnn", get_bodies_at = "nn",
  create_body_capsule = "nnnnn", create_fixture_circle = "bnnnn", create_fixture_rectangle = "bnnnnnn",
  create_fixture_capsule = "bnnnnnn", create_fixture_shape = "bpn", destroy_fixture = "x", set_fixture_sensor = "xf",
  set_fixture_friction = "xnn", set_fixture_restitution = "xn", set_fixture_layers = "xii", get_fixture_contacts = "x",
  set_physics_iterations = "ii", create_body_tilemap = "ml", set_tile = "mliii", get_body_vertices = "b",
}
local names, joints, made, frames = {}, { 0 }, 0, 0
for name in pairs(CALLS) do names[#names + 1] = name end
table.sort(names)

local function any(list) return list[math.random(math.max(1, #list))] end
local map = create_tilemap(load_texture("assets/sprites/star.png"), 16, 16)
local make = {
  m = function() return map end,
  l = function() return "tiles" end,
  x = function() return any(get_body_count() > 0 and get_body_fixtures(any(get_bodies())) or {}) end,
  n = function() return math.random() < 0.2 and any(NUMBERS) or math.random() * 10 ^ math.random(0, 2) end,
  i = function() return any { 0, 1, 2, 2, 3, 8, 9, 24, 25 } end,
  f = function() return math.random() < 0.5 end,
  b = function() return any(get_bodies()) end,
  j = function() return joints[math.max(1, #joints - math.random(0, 5))] end,
}
function make.p()
  local points, count, width, height = {}, math.random(0, 12), make.n(), make.n()
  for i = 1, count do
    local reach, angle = any { 1, 1, math.random(), 1e-4 }, 2 * math.pi * i / count
    points[i] = { width * reach * math.cos(angle), height * reach * math.sin(angle) }
  end
  return points
end

local function call()
  local name, arguments = any(names), {}
  for i = 1, #CALLS[name] do arguments[i] = make[CALLS[name]:sub(i, i)]() end
  local ok, result = pcall(_G[name], table.unpack(arguments, 1, #CALLS[name]))
  assert(ok or result:find("bad argument", 1, true), result)
  made = made + (ok and 1 or 0)
  if ok and name:find("create_joint") then joints[#joints + 1] = result end
end

event_on("physics.contact_begin", function() if math.random() < 0.1 then call() end end)

function update()
  frames = frames + 1
  for _ = 1, 100 do call() end
  for _ = 1, 3 do step_physics() end
  for _, body in ipairs(get_bodies()) do
    local x, y = get_body_position(body)
    assert(math.abs(x + y + get_body_rotation(body)) < math.huge, "a body is nowhere")
  end
  if frames % 10 == 0 or get_body_count() > 50 then reset_physics() end
end

function shutdown() print(made > frames * 50 and "most calls were made" or made) end
