---Physics bodies as objects with methods.
---Each method calls a global function, and takes an object wherever that function takes a handle.
---```lua
---local Body = require "rille.body"
---Body.rectangle(400, 550, 800, 20):set_type(BODY_STATIC)
---local ball = Body.circle(400, 100, 20)
---ball:set_restitution(0.8)
---
---function draw() ball:draw(COLOR_RED) end
---```

---An object that holds a body handle. Pass its `handle` field to a global function.
---@class rille.Body: rille.Object
---@field circle fun(x: number, y: number, radius: number, density?: number): rille.Body Creates a dynamic body in the shape of a circle.
---@field rectangle fun(x: number, y: number, width: number, height: number, density?: number): rille.Body Creates a dynamic body in the shape of a rectangle.
---@field capsule fun(x: number, y: number, width: number, height: number, density?: number): rille.Body Creates a dynamic body in the shape of a capsule.
---@field polygon fun(x: number, y: number, radius: number, sides: integer, density?: number): rille.Body Creates a dynamic body in the shape of a regular polygon.
---@field from_points fun(points: table, density?: number): rille.Body Creates a dynamic body from the corners of a polygon, in world coordinates.
---@field chain fun(points: table, closed?: boolean): rille.Body Creates a static body from a line through points, in world coordinates.
---@field wrap fun(handle: integer): rille.Body Returns an object for a handle that a global function returned.
---@field draw fun(self: rille.Body, color?: integer|rille.Color) Draws a body's shape in one colour.
---@field position fun(self: rille.Body): number, number Returns a body's position.
---@field set_position fun(self: rille.Body, x: number, y: number) Moves a body to a position at once.
---@field velocity fun(self: rille.Body): number, number Returns a body's velocity.
---@field set_velocity fun(self: rille.Body, x: number, y: number) Sets a body's velocity.
---@field rotation fun(self: rille.Body): number Returns a body's rotation.
---@field set_rotation fun(self: rille.Body, degrees: number) Sets a body's rotation.
---@field angular_velocity fun(self: rille.Body): number Returns how fast a body spins.
---@field set_angular_velocity fun(self: rille.Body, degrees: number) Sets how fast a body spins.
---@field add_force fun(self: rille.Body, x: number, y: number) Applies a force to a body's centre of mass during the next step.
---@field add_torque fun(self: rille.Body, torque: number) Applies a torque to a body during the next step.
---@field add_impulse fun(self: rille.Body, x: number, y: number, at_x?: number, at_y?: number) Applies an impulse to a body, which changes its velocity at once.
---@field set_type fun(self: rille.Body, type: integer) Sets whether a body is static, kinematic or dynamic.
---@field set_restitution fun(self: rille.Body, restitution: number) Sets how much a body bounces.
---@field set_friction fun(self: rille.Body, static: number, dynamic?: number) Sets a body's friction.
---@field set_damping fun(self: rille.Body, linear: number, angular?: number) Sets how quickly a body slows down by itself, as in air or water.
---@field set_gravity_scale fun(self: rille.Body, scale: number) Sets how strongly gravity acts on a body.
---@field set_layers fun(self: rille.Body, layers: integer, mask?: integer) Sets a body's collision layers, and the layers that it collides with.
---@field set_fixed_rotation fun(self: rille.Body, on: boolean) Sets whether a body is kept from rotating.
---@field set_sensor fun(self: rille.Body, on: boolean) Sets whether a body is a sensor.
---@field set_one_way fun(self: rille.Body, on: boolean) Sets whether a body is a one-way platform.
---@field set_bullet fun(self: rille.Body, on: boolean) Sets whether a body is a bullet.
---@field value fun(self: rille.Body): any Returns the value that `set_body_value` attached to a body.
---@field type fun(self: rille.Body): integer Returns whether a body is static, kinematic or dynamic.
---@field mass fun(self: rille.Body): number Returns a body's mass, whatever the body's type.
---@field is_grounded fun(self: rille.Body): boolean Returns whether a body is standing on something.
---@field is_awake fun(self: rille.Body): boolean Returns whether a body is awake.
---@field shape fun(self: rille.Body): integer Returns the kind of shape that a body was created with.
---@field vertices fun(self: rille.Body): table Returns the corners of a body's own shape, in world coordinates.
---@field radius fun(self: rille.Body): number Returns the radius of a circle, or of a capsule's ends.
---@field density fun(self: rille.Body): number Returns the density that a body was created with.
---@field inertia fun(self: rille.Body): number Returns how hard a body is to turn, whatever the body's type.
---@field center_of_mass fun(self: rille.Body): number, number Returns the point that a body turns about.
---@field force fun(self: rille.Body): number, number Returns the sum of the forces that were added to a dynamic body since the last step.
---@field torque fun(self: rille.Body): number Returns the sum of the torques that were added to a dynamic body since the last step.
---@field restitution fun(self: rille.Body): number Returns how much a body bounces.
---@field friction fun(self: rille.Body): number, number Returns a body's friction.
---@field damping fun(self: rille.Body): number, number Returns how quickly a body slows down by itself.
---@field gravity_scale fun(self: rille.Body): number Returns how strongly gravity acts on a body.
---@field layers fun(self: rille.Body): integer, integer Returns a body's collision layers, and the layers that it collides with.
---@field fixtures fun(self: rille.Body): table Returns a body's fixtures.
---@field is_fixed_rotation fun(self: rille.Body): boolean Returns whether a body is kept from rotating.
---@field is_sensor fun(self: rille.Body): boolean Returns whether a body is a sensor.
---@field is_one_way fun(self: rille.Body): boolean Returns whether a body is a one-way platform.
---@field is_bullet fun(self: rille.Body): boolean Returns whether a body is a bullet.
---@field add_circle fun(self: rille.Body, x: number, y: number, radius: number, density?: number): integer Adds a circle to a body.
---@field add_rectangle fun(self: rille.Body, x: number, y: number, width: number, height: number, density?: number, rotation?: number): integer Adds a rectangle to a body.
---@field add_capsule fun(self: rille.Body, x: number, y: number, width: number, height: number, density?: number, rotation?: number): integer Adds a capsule to a body.
---@field add_shape fun(self: rille.Body, points: table, density?: number): integer Adds a polygon to a body, from its corners.
---@field destroy fun(self: rille.Body) Destroys a body, its fixtures and its joints.
---@field is_valid fun(self: rille.Body): boolean Returns whether a value is the handle of a resource that has not been destroyed.
---@field set_value fun(self: rille.Body, value: any) Attaches a Lua value to a body.
---@field shatter fun(self: rille.Body, x: number, y: number, force: number): rille.Body[] Destroys a body, and replaces it with pieces that fly apart.
local Body = require("rille.wrapper")("body", {
  draw = draw_body,
  position = get_body_position,
  set_position = set_body_position,
  velocity = get_body_velocity,
  set_velocity = set_body_velocity,
  rotation = get_body_rotation,
  set_rotation = set_body_rotation,
  angular_velocity = get_body_angular_velocity,
  set_angular_velocity = set_body_angular_velocity,
  add_force = add_body_force,
  add_torque = add_body_torque,
  add_impulse = add_body_impulse,
  set_type = set_body_type,
  set_restitution = set_body_restitution,
  set_friction = set_body_friction,
  set_damping = set_body_damping,
  set_gravity_scale = set_body_gravity_scale,
  set_layers = set_body_layers,
  set_fixed_rotation = set_body_fixed_rotation,
  set_sensor = set_body_sensor,
  set_one_way = set_body_one_way,
  set_bullet = set_body_bullet,
  value = get_body_value,
  type = get_body_type,
  mass = get_body_mass,
  is_grounded = is_body_grounded,
  is_awake = is_body_awake,
  shape = get_body_shape,
  vertices = get_body_vertices,
  radius = get_body_radius,
  density = get_body_density,
  inertia = get_body_inertia,
  center_of_mass = get_body_center_of_mass,
  force = get_body_force,
  torque = get_body_torque,
  restitution = get_body_restitution,
  friction = get_body_friction,
  damping = get_body_damping,
  gravity_scale = get_body_gravity_scale,
  layers = get_body_layers,
  fixtures = get_body_fixtures,
  is_fixed_rotation = is_body_fixed_rotation,
  is_sensor = is_body_sensor,
  is_one_way = is_body_one_way,
  is_bullet = is_body_bullet,
  add_circle = create_fixture_circle,
  add_rectangle = create_fixture_rectangle,
  add_capsule = create_fixture_capsule,
  add_shape = create_fixture_shape,
}, {
  circle = create_body_circle,
  rectangle = create_body_rectangle,
  capsule = create_body_capsule,
  polygon = create_body_polygon,
  from_points = create_body_shape,
  chain = create_body_chain,
})

---Attaches a Lua value to a body. The value is stored as it is, even if it is an object with a handle.
---@param value any Any value. Nil removes the attached value.
function Body:set_value(value) return set_body_value(self.handle, value) end

---Destroys a body, and replaces it with pieces that fly apart. It calls `shatter_body`.
---@param x number The x of the point that the pieces fly away from, in pixels.
---@param y number The y of the point that the pieces fly away from, in pixels.
---@param force number The speed of the pieces, in pixels per second.
---@return rille.Body[] pieces The new bodies, as objects.
function Body:shatter(x, y, force)
  local pieces = shatter_body(self.handle, x, y, force)
  for i, piece in ipairs(pieces) do pieces[i] = Body.wrap(piece) end
  return pieces
end

return Body
