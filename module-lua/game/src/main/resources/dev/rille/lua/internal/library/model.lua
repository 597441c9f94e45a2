---3D models as objects with methods.
---Each method calls a global function, and takes an object wherever that function takes a handle.
---```lua
---local Model = require "rille.model"
---local hero = Model.load("assets/models/astronaut.glb")
---hero:play_animation("walk")
---
---function draw() hero:draw() end
---```

---An object that holds a model handle. Pass its `handle` field to a global function.
---@class rille.Model: rille.Object
---@field load fun(path: string): rille.Model Loads a model from a file.
---@field load fun(path: string, fn: fun(model?: rille.Model, message?: string)): integer Starts to load the file in the background.
---@field new fun(path: string): rille.Model Creates a new model from a file, with its own transform, tint and pose.
---@field cube fun(width: number, height: number, length: number): rille.Model Creates a model of a box, centred on its origin.
---@field sphere fun(radius: number): rille.Model Creates a model of a sphere, centred on its origin.
---@field plane fun(width: number, length: number): rille.Model Creates a model of a flat rectangle that faces up, centred on its origin.
---@field cylinder fun(radius: number, height: number): rille.Model Creates a model of an upright cylinder, centred on its origin.
---@field mesh fun(contents: rille.MeshContents): rille.Model Creates a model from up to 1,000,000 vertices.
---@field terrain fun(options: rille.TerrainOptions): rille.Model Creates a terrain of up to 2,049 by 2,049 points, centred on its origin along X and Z.
---@field wrap fun(handle: integer): rille.Model Returns an object for a handle that a global function returned.
---@field set_tint fun(self: rille.Model, tint?: integer|rille.Color) Sets a model's own tint.
---@field set_texture fun(self: rille.Model, texture?: integer|rille.Texture) Replaces a model's textures with another texture.
---@field set_shader fun(self: rille.Model, shader?: integer|rille.Shader) Sets the shader for a model's later draws.
---@field set_filter fun(self: rille.Model, filter?: integer) Sets how the textures from a model's file are sampled.
---@field set_material fun(self: rille.Model, material: rille.Material, name?: string) Changes the given properties of a model's materials.
---@field material fun(self: rille.Model, name?: string): rille.Material Returns one of a model's materials as a new table.
---@field material_names fun(self: rille.Model): table Returns the names of a model's materials.
---@field reset_material fun(self: rille.Model, name?: string) Undoes what `set_model_material` has changed.
---@field set_transform fun(self: rille.Model, x: number, y: number, z: number, rx: number, ry: number, rz: number, sx: number, sy: number, sz: number) Sets a model's position, rotation and scale.
---@field transform fun(self: rille.Model): number, number, number, number, number, number, number, number, number Returns a model's position, rotation and scale, as `set_model_transform` takes them.
---@field set_position fun(self: rille.Model, x: number, y: number, z: number) Sets a model's position.
---@field position fun(self: rille.Model): number, number, number Returns a model's position.
---@field set_rotation fun(self: rille.Model, rx: number, ry: number, rz: number) Sets a model's rotation about x, y and z, in that order.
---@field rotation fun(self: rille.Model): number, number, number Returns a model's rotation.
---@field set_quaternion fun(self: rille.Model, quaternion: any) Sets a model's rotation from a quaternion.
---@field set_quaternion fun(self: rille.Model, x: number, y: number, z: number, w: number) Sets a model's rotation from a quaternion's four numbers.
---@field quaternion fun(self: rille.Model): number, number, number, number Returns a model's rotation as a quaternion.
---@field set_scale fun(self: rille.Model, scale: number) Sets the same scale along all of a model's axes.
---@field set_scale fun(self: rille.Model, sx: number, sy: number, sz: number) Sets a model's scale along each axis.
---@field scale fun(self: rille.Model): number, number, number Returns a model's scale.
---@field look_at fun(self: rille.Model, x: number, y: number, z: number, upright?: boolean) Rotates a model to look at a point.
---@field attach_to fun(self: rille.Model, parent: integer|rille.Model, joint?: string, in_place?: boolean) Makes a model follow another model, or one of its joints.
---@field detach fun(self: rille.Model) Detaches a model from its parent, if it has one.
---@field parent fun(self: rille.Model): integer?, string? Returns what a model is attached to.
---@field children fun(self: rille.Model): table Returns the models that are attached to a model.
---@field world_position fun(self: rille.Model, x?: number, y?: number, z?: number): number, number, number Returns where a model, or a point of it such as a gun's muzzle, is in the world.
---@field world_quaternion fun(self: rille.Model): number, number, number, number Returns a model's rotation in the world as a quaternion.
---@field world_transform fun(self: rille.Model): number, number, number, number, number, number, number, number, number Returns a model's position, rotation and scale in the world.
---@field world_bounds fun(self: rille.Model): number, number, number, number, number, number Returns a box along the world's axes that holds a model in its last pose.
---@field set_visible fun(self: rille.Model, visible: boolean) Shows or hides a model, and what is attached to it, in later draws.
---@field is_visible fun(self: rille.Model): boolean Returns what `set_model_visible` last set for a model.
---@field bounds fun(self: rille.Model): number, number, number, number, number, number Returns a model's bounding box in its last pose.
---@field draw fun(self: rille.Model, tint?: integer|rille.Color) Draws a model with its current transform and pose.
---@field draw fun(self: rille.Model, tint?: integer|rille.Color, clip?: string|integer, frame?: number) Draws a model in one frame of an animation clip.
---@field animation_count fun(self: rille.Model): integer Returns the number of a model's animation clips.
---@field animation_name fun(self: rille.Model, clip: string|integer): string Returns the name of an animation clip.
---@field animation_duration fun(self: rille.Model, clip: string|integer): number Returns the length of an animation clip in seconds.
---@field animation_frame_count fun(self: rille.Model, clip: string|integer): integer Returns the length of an animation clip in frames.
---@field set_pose fun(self: rille.Model, clip: string|integer, frame?: number) Holds a model still in one frame of an animation clip.
---@field play_animation fun(self: rille.Model, clip: string|integer, speed?: number, loop?: boolean, fade?: number) Plays an animation clip in game time.
---@field stop_animation fun(self: rille.Model, fade?: number) Stops a model's animation, and puts the model in its rest pose.
---@field is_animation_playing fun(self: rille.Model): boolean Returns whether a model is playing an animation clip.
---@field animation_time fun(self: rille.Model): number Returns a model's position in its current animation clip.
---@field set_animation_time fun(self: rille.Model, time: number) Moves a model to a position in its current animation clip.
---@field joint_names fun(self: rille.Model): table Returns the names of a model's joints and nodes.
---@field joint_transform fun(self: rille.Model, joint: string): number, number, number, number, number, number, number, number, number Returns the world transform of one of a model's joints or nodes.
---@field pick fun(self: rille.Model, mx: number, my: number, camera?: integer|rille.Camera3d): rille.Pick Finds the nearest of a model's triangles under a point of the screen.
---@field pick fun(self: rille.Model, mx: number, my: number, x: number, y: number, z: number, scale: number, rx?: number, ry?: number, rz?: number, camera?: integer|rille.Camera3d): rille.Pick Finds the nearest of a model's triangles under a point of the screen, as if the model had another transform.
---@field set_mesh fun(self: rille.Model, contents: rille.MeshContents) Replaces some lists of a mesh.
---@field terrain_height fun(self: rille.Model, x: number, z: number): number? Returns the height of a terrain's surface, as it is drawn with its transform.
---@field terrain_normal fun(self: rille.Model, x: number, z: number): number?, number?, number? Returns the upward normal of a terrain's triangle.
---@field destroy fun(self: rille.Model) Destroys a model.
---@field is_valid fun(self: rille.Model): boolean Returns whether a value is the handle of a resource that has not been destroyed.
local Model = require("rille.wrapper")("model", {
  set_tint = set_model_tint,
  set_texture = set_model_texture,
  set_shader = set_model_shader,
  set_filter = set_model_filter,
  set_material = set_model_material,
  material = get_model_material,
  material_names = get_model_material_names,
  reset_material = reset_model_material,
  set_transform = set_model_transform,
  transform = get_model_transform,
  set_position = set_model_position,
  position = get_model_position,
  set_rotation = set_model_rotation,
  rotation = get_model_rotation,
  set_quaternion = set_model_quaternion,
  quaternion = get_model_quaternion,
  set_scale = set_model_scale,
  scale = get_model_scale,
  look_at = point_model_at,
  attach_to = attach_model,
  detach = detach_model,
  parent = get_model_parent,
  children = get_model_children,
  world_position = get_model_world_position,
  world_quaternion = get_model_world_quaternion,
  world_transform = get_model_world_transform,
  world_bounds = get_model_world_bounds,
  set_visible = set_model_visible,
  is_visible = is_model_visible,
  bounds = get_model_bounds,
  draw = draw_model,
  animation_count = get_model_animation_count,
  animation_name = get_model_animation_name,
  animation_duration = get_model_animation_duration,
  animation_frame_count = get_model_animation_frame_count,
  set_pose = set_model_pose,
  play_animation = play_model_animation,
  stop_animation = stop_model_animation,
  is_animation_playing = is_model_animation_playing,
  animation_time = get_model_animation_time,
  set_animation_time = set_model_animation_time,
  joint_names = get_model_joint_names,
  joint_transform = get_model_joint_transform,
  pick = pick_model,
  set_mesh = set_model_mesh,
  terrain_height = get_terrain_height,
  terrain_normal = get_terrain_normal,
}, {
  new = create_model,
  cube = create_model_cube,
  sphere = create_model_sphere,
  plane = create_model_plane,
  cylinder = create_model_cylinder,
  mesh = create_model_mesh,
  terrain = create_terrain,
})

return Model
