package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.MODEL;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.runtime.handle.HandleKind;
import org.joml.Vector3f;
import org.luaj.vm2.Varargs;

final class ModelBindings {
    private ModelBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Models");
        api.function("load_model", "Loads a glTF, GLB or OBJ model. The same path gives the same handle.")
                .string("path")
                .returns()
                .handle(MODEL)
                .gives((game, args) -> Results.handle(game.services().models().load(args.text(1))));
        api.function("create_model", "Creates a new instance, which shares the file's meshes.")
                .string("path")
                .returns()
                .handle(MODEL)
                .gives((game, args) -> Results.handle(game.services().models().create(args.text(1))));
        api.function("create_model_cube", "Creates a box around the origin.")
                .number("width", "height", "length")
                .returns()
                .handle(MODEL)
                .gives((game, args) ->
                        Results.handle(game.services().models().createCube(args.real(1), args.real(2), args.real(3))));
        api.function("create_model_sphere", "Creates a sphere around the origin.")
                .number("radius")
                .returns()
                .handle(MODEL)
                .gives((game, args) -> Results.handle(game.services().models().createSphere(args.real(1))));
        api.function("create_model_plane", "Creates a flat rectangle around the origin, facing up.")
                .number("width", "length")
                .returns()
                .handle(MODEL)
                .gives((game, args) ->
                        Results.handle(game.services().models().createPlane(args.real(1), args.real(2))));
        api.function("create_model_cylinder", "Creates an upright cylinder around the origin.")
                .number("radius", "height")
                .returns()
                .handle(MODEL)
                .gives((game, args) ->
                        Results.handle(game.services().models().createCylinder(args.real(1), args.real(2))));
        api.function("set_model_tint", "Sets a colour of this instance's own, which multiplies the tint of each draw.")
                .handle(MODEL)
                .color("tint")
                .does((game, args) -> game.services().models().setTint(args.handle(1), args.handle(2)));
        api.function(
                        "set_model_texture",
                        "Puts a texture in place of this instance's own, for the whole frame. Nil takes it off.")
                .handle(MODEL)
                .handle(HandleKind.TEXTURE)
                .optional()
                .does((game, args) -> game.services().models().setTexture(args.handle(1), args.handle(2)));
        api.function(
                        "set_model_filter",
                        "Sets the TEXTURE_FILTER_ of the textures from this instance's file, for the whole frame. Nil restores the file's own filters.")
                .handle(MODEL)
                .integer("filter")
                .optional()
                .does((game, args) -> game.services()
                        .models()
                        .setFilter(args.handle(1), args.isGiven(2) ? args.choice(2, TextureBindings.FILTERS) : null));
        api.function("destroy_model", "Ends a model.")
                .handle(MODEL)
                .does((game, args) -> game.services().models().destroy(args.handle(1)));
        api.function("set_model_transform", "Scales a model, turns it about X, then Y, then Z, and moves it.")
                .handle(MODEL)
                .number("x", "y", "z", "rx", "ry", "rz", "sx", "sy", "sz")
                .does((game, args) -> game.services()
                        .models()
                        .setTransform(args.handle(1), args.vector(2), args.vector(5), args.vector(8)));
        api.function("get_model_bounds", "The box around a model as last posed, in its local space.")
                .handle(MODEL)
                .returns()
                .number("minx", "miny", "minz", "maxx", "maxy", "maxz")
                .gives(ModelBindings::bounds);
        api.function("draw_model", "Draws a model with the transform that it has now.")
                .handle(MODEL)
                .color("tint")
                .does((game, args) -> game.services().models().draw(args.handle(1), args.handle(2)));
        api.function(
                        "draw_model",
                        "Draws it in a frame of a clip, at 60 frames a second and wrapping. A clip of -1 is none.")
                .handle(MODEL)
                .color("tint")
                .value(ValueType.NAME_OR_INDEX, "clip")
                .orElse(-1)
                .number("frame")
                .optional()
                .does((game, args) -> game.services()
                        .models()
                        .draw(args.handle(1), args.handle(2), AnimationBindings.clip(game, args, 3), args.number(4)));
        return api;
    }

    private static Varargs bounds(Game game, CheckedArguments args) {
        Vector3f min = new Vector3f();
        Vector3f max = new Vector3f();
        game.services().models().bounds(args.handle(1), min, max);
        return Results.vectors(min, max);
    }
}
