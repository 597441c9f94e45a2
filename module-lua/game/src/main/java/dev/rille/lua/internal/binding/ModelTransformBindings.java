package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.ModelBindings.model;
import static dev.rille.lua.internal.binding.ModelBindings.models;
import static dev.rille.lua.internal.binding.TransformFunctions.POSITION;
import static dev.rille.lua.internal.binding.TransformFunctions.ROTATION;
import static dev.rille.lua.internal.binding.TransformFunctions.SCALE;
import static dev.rille.runtime.handle.HandleKind.MODEL;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.LuaText;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.luaj.vm2.LuaValue;

final class ModelTransformBindings {
    private static final String EXAMPLE = """
            local hero = load_model("assets/models/astronaut.glb")
            local hat = create_model("assets/models/crystal.glb")
            attach_model(hat, hero, "head")
            set_model_position(hat, 0, 0.9, 0)
            set_model_scale(hat, 0.6)
            play_model_animation(hero, "walk")

            function draw()
              point_model_at(hero, math.sin(get_time()), 0, 1)
              draw_model(hero) -- draws the hat too
            end
            """;

    private ModelTransformBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "model-transforms",
                "Moving and attaching models",
                "These functions set one part of a model's transform, and leave the rest. The transform of an attached model is relative to its parent.");
        api.seeAlso("3D", "3d.md");
        api.example(EXAMPLE);
        var parts = new TransformFunctions(api, "model", MODEL);
        parts.setVector(
                "set_model_position",
                "Sets a model's position.",
                "",
                POSITION,
                (game, model, position) -> models(game).setPosition(model, position));
        parts.getVector(
                "get_model_position",
                "Returns a model's position.",
                "",
                POSITION,
                (game, model, out) -> models(game).position(model, out));
        parts.setVector(
                "set_model_rotation",
                "Sets a model's rotation about x, y and z, in that order.",
                "r",
                ROTATION,
                (game, model, degrees) -> models(game).setRotation(model, degrees));
        parts.getVector(
                "get_model_rotation",
                "Returns a model's rotation. Angles that you set come back unchanged.",
                "r",
                ROTATION,
                (game, model, out) -> models(game).rotation(model, out));
        parts.setQuaternion(
                "set_model_quaternion",
                "a model's",
                (game, model, q) -> models(game).setRotation(model, q));
        parts.getQuaternion(
                "get_model_quaternion",
                "Returns a model's rotation as a quaternion.",
                (game, model, out) -> models(game).rotation(model, out));
        setModelScale(api);
        parts.setVector(
                "set_model_scale",
                "Sets a model's scale along each axis.",
                "s",
                SCALE,
                (game, model, scale) -> models(game).setScale(model, scale));
        parts.getVector(
                "get_model_scale",
                "Returns a model's scale.",
                "s",
                SCALE,
                (game, model, out) -> models(game).scale(model, out));
        getModelTransform(api);
        pointModelAt(api);
        attachModel(api);
        detachModel(api);
        getModelParent(api);
        getModelChildren(api);
        getModelWorldPosition(api);
        parts.getQuaternion(
                "get_model_world_quaternion",
                "Returns a model's rotation in the world as a quaternion.",
                (game, model, out) -> models(game).worldRotation(model, out));
        getModelWorldTransform(api);
        getModelWorldBounds(api);
        return api;
    }

    private static void setModelScale(Topic<Game> api) {
        var function = api.function("set_model_scale", "Sets the same scale along all of a model's axes.");
        var model = model(function);
        var scale = function.number("scale", "The scale factor.");
        function.does(game -> models(game).setScale(model.get(), scale.get()));
    }

    private static void nineNumbers(Declaration<Game> function) {
        function.results()
                .number("x y z", POSITION)
                .number("rx ry rz", ROTATION)
                .number("sx sy sz", SCALE);
    }

    private static void getModelTransform(Topic<Game> api) {
        var function = api.function(
                "get_model_transform",
                "Returns a model's position, rotation and scale, as `set_model_transform` takes them.");
        var model = model(function);
        nineNumbers(function);
        function.returns(game -> Results.vectors(
                models(game).position(model.get(), new Vector3f()),
                models(game).rotation(model.get(), new Vector3f()),
                models(game).scale(model.get(), new Vector3f())));
    }

    private static void pointModelAt(Topic<Game> api) {
        var function = api.function(
                "point_model_at",
                "Rotates a model to look at a point. Its front is its +z axis, as in glTF, and its top stays up.");
        var model = model(function);
        var target = function.vector3("x", "y", "z", "The point in the world, even for an attached model.");
        var upright = function.bool("upright", "True to turn only left and right, as a character does.")
                .orElse(false);
        function.does(game -> models(game).lookAt(model.get(), target.get(), upright.get()));
    }

    private static void attachModel(Topic<Game> api) {
        var function = api.function(
                "attach_model",
                "Makes a model follow another model, or one of its joints. Drawing the parent then draws the model too.");
        var model = model(function);
        var parent = function.handle("parent", MODEL, "The model to follow.");
        var joint = function.string("joint", "The name of a joint or node in the parent's file.")
                .optional("the parent's origin");
        var inPlace = function.bool(
                        "in_place",
                        "True to leave the model where it is in the world. False to keep its transform, which is now relative to the parent.")
                .orElse(false);
        function.does(game -> models(game).attach(model.get(), parent.get(), joint.orNull(), inPlace.get()));
    }

    private static void detachModel(Topic<Game> api) {
        var function = api.function(
                "detach_model",
                "Detaches a model from its parent, if it has one. The model stays where it is in the world.");
        var model = model(function);
        function.does(game -> models(game).detach(model.get()));
    }

    private static void getModelParent(Topic<Game> api) {
        var function = api.function("get_model_parent", "Returns what a model is attached to.");
        var model = model(function);
        function.results()
                .handle("parent", MODEL, "The parent, or nil if the model is not attached.")
                .orNil();
        function.results()
                .string("joint", "The joint's name, or nil if there is none.")
                .orNil();
        function.returns(game -> {
            long parent = models(game).parent(model.get());
            String joint = models(game).parentJoint(model.get());
            LuaValue handle = parent == 0 ? LuaValue.NIL : Results.handle(parent);
            return joint == null ? handle : LuaValue.varargsOf(handle, LuaText.of(joint));
        });
    }

    private static void getModelChildren(Topic<Game> api) {
        var function = api.function("get_model_children", "Returns the models that are attached to a model.");
        var model = model(function);
        function.results()
                .value(ValueType.TABLE, "children", "A list of models, in the order in which they were attached.");
        function.returns(game -> Results.handles(models(game).children(model.get())));
    }

    private static void getModelWorldPosition(Topic<Game> api) {
        var function = api.function(
                "get_model_world_position",
                "Returns where a model, or a point of it such as a gun's muzzle, is in the world.");
        var model = model(function);
        var point = function.vector3("x", "y", "z", "The point, in the model's local space.")
                .orElse(0);
        function.results().number("x y z", POSITION);
        Matrix4f matrix = new Matrix4f();
        Vector3f world = new Vector3f();
        function.returns(game -> {
            models(game).worldMatrix(model.get(), matrix).transformPosition(point.get(), world);
            return Results.numbers(world.x, world.y, world.z);
        });
    }

    private static void getModelWorldTransform(Topic<Game> api) {
        var function = api.function(
                "get_model_world_transform",
                "Returns a model's position, rotation and scale in the world. It leaves out the shear that a parent's uneven scale can cause.");
        var model = model(function);
        nineNumbers(function);
        function.returns(game -> {
            Vector3f[] parts = {new Vector3f(), new Vector3f(), new Vector3f()};
            models(game).worldTransform(model.get(), parts[0], parts[1], parts[2]);
            return Results.vectors(parts);
        });
    }

    private static void getModelWorldBounds(Topic<Game> api) {
        var function = api.function(
                "get_model_world_bounds",
                "Returns a box along the world's axes that holds a model in its last pose. It leaves out what is attached to the model.");
        var model = model(function);
        function.results()
                .number("minx miny minz", "The corner with the lowest coordinates.")
                .number("maxx maxy maxz", "The corner with the highest coordinates.");
        function.returns(game -> {
            Vector3f min = new Vector3f();
            Vector3f max = new Vector3f();
            models(game).worldBounds(model.get(), min, max);
            return Results.vectors(min, max);
        });
    }
}
