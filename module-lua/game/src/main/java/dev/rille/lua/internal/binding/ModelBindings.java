package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.MODEL;
import static dev.rille.runtime.handle.HandleKind.TEXTURE;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.model.Models;
import org.joml.Vector3f;

final class ModelBindings {
    private static final String EXAMPLE = """
            local rock = load_model("assets/models/rock.glb")
            local ground = create_model_plane(6, 6)
            set_model_texture(ground, load_texture("assets/textures/ground.png"))
            enable_lighting()

            function draw()
              draw_model(ground)
              set_model_transform(rock, 0, 1, 0, 0, 45 * get_time(), 0, 1, 1, 1)
              draw_model(rock)
            end
            """;

    private static final String CREATED = "The new model.";

    private ModelBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "models",
                "Models",
                "A model is a 3D mesh with its own transform, tint and pose. Rille reads glTF, GLB and OBJ files.");
        api.seeAlso("3D", "3d.md");
        api.example(EXAMPLE);
        loadModel(api);
        createModel(api);
        createModelCube(api);
        createModelSphere(api);
        createModelPlane(api);
        createModelCylinder(api);
        setModelTint(api);
        setModelTexture(api);
        setModelFilter(api);
        setModelVisible(api);
        isModelVisible(api);
        destroyModel(api);
        setModelTransform(api);
        getModelBounds(api);
        drawModel(api);
        drawModelInFrame(api);
        return api;
    }

    private static void loadModel(Topic<Game> api) {
        var function = api.function(
                "load_model", "Loads a model from a file. Loading the same path again returns the same handle.");
        var path = function.string("path", "The model file's path.");
        function.returnsHandle(
                "model",
                MODEL,
                "The model, or a magenta cube if the file cannot be loaded.",
                game -> models(game).load(path.get()));
    }

    private static void createModel(Topic<Game> api) {
        var function = api.function(
                "create_model",
                "Creates a new model from a file, with its own transform, tint and pose. Models of one file share its meshes.");
        var path = function.string("path", "The model file's path.");
        function.returnsHandle("model", MODEL, CREATED, game -> models(game).create(path.get()));
    }

    private static void createModelCube(Topic<Game> api) {
        var function = api.function("create_model_cube", "Creates a model of a box, centred on its origin.");
        var size = CommonParameters.boxSize(function);
        function.returnsHandle("model", MODEL, CREATED, game -> models(game).createCube(size.x(), size.y(), size.z()));
    }

    private static void createModelSphere(Topic<Game> api) {
        var function = api.function("create_model_sphere", "Creates a model of a sphere, centred on its origin.");
        var radius = function.number("radius", "The radius, in world units.");
        function.returnsHandle("model", MODEL, CREATED, game -> models(game).createSphere(radius.get()));
    }

    private static void createModelPlane(Topic<Game> api) {
        var function = api.function(
                "create_model_plane", "Creates a model of a flat rectangle that faces up, centred on its origin.");
        var width = function.number("width", "The size along x, in world units.");
        var length = function.number("length", "The size along z, in world units.");
        function.returnsHandle("model", MODEL, CREATED, game -> models(game).createPlane(width.get(), length.get()));
    }

    private static void createModelCylinder(Topic<Game> api) {
        var function =
                api.function("create_model_cylinder", "Creates a model of an upright cylinder, centred on its origin.");
        var radius = function.number("radius", "The radius, in world units.");
        var height = function.number("height", "The height, in world units.");
        function.returnsHandle(
                "model", MODEL, CREATED, game -> models(game).createCylinder(radius.get(), height.get()));
    }

    private static void setModelTint(Topic<Game> api) {
        var function = api.function(
                "set_model_tint",
                "Sets a model's own tint. It is multiplied with the tint that is passed to `draw_model`.");
        var model = model(function);
        var tint = CommonParameters.tint(function);
        function.does(game -> models(game).setTint(model.get(), tint.get()));
    }

    private static void setModelTexture(Topic<Game> api) {
        var function = api.function(
                "set_model_texture",
                "Replaces a model's textures with another texture. The change shows in the whole frame, even in earlier draws.");
        var model = model(function);
        var texture =
                function.handle("texture", TEXTURE, "The texture to show.").optional("the model's own textures");
        function.does(game -> models(game).setTexture(model.get(), texture.get()));
    }

    private static void setModelFilter(Topic<Game> api) {
        var function = api.function(
                "set_model_filter",
                "Sets how the textures from a model's file are sampled. The change shows in the whole frame, and only on this model.");
        var model = model(function);
        var filter = function.choice("filter", TextureBindings.FILTERS, "A `TEXTURE_FILTER_` constant.")
                .optional("the filters that the file names");
        function.does(game -> models(game).setFilter(model.get(), filter.orNull()));
    }

    private static void setModelVisible(Topic<Game> api) {
        var function = api.function(
                "set_model_visible",
                "Shows or hides a model, and what is attached to it, in later draws. Picking and collision still find it.");
        var model = model(function);
        var visible = function.bool("visible", "False to hide the model. A new model is visible.");
        function.does(game -> models(game).setVisible(model.get(), visible.get()));
    }

    private static void isModelVisible(Topic<Game> api) {
        var function = api.function("is_model_visible", "Returns what `set_model_visible` last set for a model.");
        var model = model(function);
        function.returnsBoolean(
                "visible",
                "False if the model itself is hidden.",
                game -> models(game).isVisible(model.get()));
    }

    private static void destroyModel(Topic<Game> api) {
        var function = api.function(
                "destroy_model", "Destroys a model. What was attached to it stays where it is in the world.");
        var model = model(function);
        function.does(game -> models(game).destroy(model.get()));
    }

    private static void setModelTransform(Topic<Game> api) {
        var function = api.function(
                "set_model_transform",
                "Sets a model's position, rotation and scale. The model is scaled first, then rotated about x, y and z in that order, and then moved.");
        var model = model(function);
        var position = function.vector3("x", "y", "z", "The position, in world units.");
        var rotation = function.vector3("rx", "ry", "rz", "The rotation about each axis, in degrees.");
        var scale = function.vector3("sx", "sy", "sz", "The scale factor along each axis.");
        function.does(game -> models(game).setTransform(model.get(), position.get(), rotation.get(), scale.get()));
    }

    private static void getModelBounds(Topic<Game> api) {
        var function = api.function(
                "get_model_bounds",
                "Returns a model's bounding box in its last pose. The box is in the model's local space, so it ignores the transform.");
        var model = model(function);
        function.results()
                .number("minx miny minz", "The corner with the lowest coordinates.")
                .number("maxx maxy maxz", "The corner with the highest coordinates.");
        function.returns(game -> {
            Vector3f min = new Vector3f();
            Vector3f max = new Vector3f();
            models(game).bounds(model.get(), min, max);
            return Results.vectors(min, max);
        });
    }

    private static void drawModel(Topic<Game> api) {
        var function = api.function(
                "draw_model",
                "Draws a model with its current transform and pose. Attached models are drawn with it. You can move it and draw it again in the same frame.");
        var model = model(function);
        var tint = CommonParameters.tint(function);
        function.does(game -> models(game).draw(model.get(), tint.get()));
    }

    private static void drawModelInFrame(Topic<Game> api) {
        var function = api.function("draw_model", "Draws a model in one frame of an animation clip.");
        var model = model(function);
        var tint = CommonParameters.tint(function);
        var clip = AnimationBindings.clipOrRest(function).orElse(-1);
        var frame = AnimationBindings.frame(function);
        function.does(game -> models(game)
                .draw(model.get(), tint.get(), AnimationBindings.indexOf(game, model, clip), frame.exact()));
    }

    static HandleArgument model(Declaration<Game> function) {
        return function.handle("model", MODEL, "The model.");
    }

    static Models models(Game game) {
        return game.services().models();
    }
}
