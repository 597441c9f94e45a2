package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.MODEL;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import org.joml.Vector3f;
import org.luaj.vm2.Varargs;

final class ModelBindings {
    private ModelBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Models");
        api.function("load_model", "Loads a glTF or GLB model. The same path gives the same handle.")
                .string("path")
                .returns()
                .handle(MODEL)
                .gives((game, args) -> Results.handle(game.services().models().load(args.text(1))));
        api.function("create_model", "Creates a new instance, which shares the file's meshes.")
                .string("path")
                .returns()
                .handle(MODEL)
                .gives((game, args) -> Results.handle(game.services().models().create(args.text(1))));
        api.function("destroy_model", "Ends a model.")
                .handle(MODEL)
                .does((game, args) -> game.services().models().destroy(args.handle(1)));
        api.function("set_model_transform", "Scales a model, turns it about X, then Y, then Z, and moves it.")
                .handle(MODEL)
                .number("x", "y", "z", "rx", "ry", "rz", "sx", "sy", "sz")
                .does((game, args) -> game.services()
                        .models()
                        .setTransform(args.handle(1), args.vector(2), args.vector(5), args.vector(8)));
        api.function("get_model_bounds", "The box around a model, in its local space.")
                .handle(MODEL)
                .returns()
                .number("minx", "miny", "minz", "maxx", "maxy", "maxz")
                .gives(ModelBindings::bounds);
        api.function("draw_model", "Draws a model with the transform that it has now.")
                .handle(MODEL)
                .color("tint")
                .does((game, args) -> game.services().models().draw(args.handle(1), args.handle(2)));
        return api;
    }

    private static Varargs bounds(Game game, CheckedArguments args) {
        Vector3f min = new Vector3f();
        Vector3f max = new Vector3f();
        game.services().models().bounds(args.handle(1), min, max);
        return Results.numbers(min.x, min.y, min.z, max.x, max.y, max.z);
    }
}
