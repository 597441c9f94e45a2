package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.draw2d.Cameras2d;
import dev.rille.runtime.draw2d.DrawState;
import dev.rille.runtime.handle.HandleKind;
import java.util.List;
import org.joml.Matrix3x2f;
import org.joml.Matrix3x2fc;
import org.joml.Vector2f;

final class DrawStateBindings {
    private static final List<BlendMode> BLEND_MODES = List.of(BlendMode.values());

    private DrawStateBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Transforms, 2D cameras and canvases");
        declareTransforms(api);
        declareCameras(api);
        api.function("begin_scissor", "Clips to a rectangle of the screen or the canvas, which transforms do not move.")
                .number("x", "y", "width", "height")
                .does((game, args) -> state(game).beginScissor(args.real(1), args.real(2), args.real(3), args.real(4)));
        api.function("end_scissor", "Stops clipping.")
                .does((game, args) -> state(game).endScissor());
        api.function("set_blend_mode", "Sets how 2D draws combine with what is below.")
                .integer("mode")
                .optional()
                .does((game, args) -> state(game).setBlendMode(args.choice(1, BLEND_MODES)));
        api.function("create_canvas", "Creates a transparent texture to draw into.")
                .integer("width", "height")
                .returns()
                .handle("canvas", HandleKind.TEXTURE)
                .gives((game, args) ->
                        Results.handle(game.services().textures().createCanvas(args.integer(1), args.integer(2))));
        api.function(
                        "begin_canvas",
                        "Sends 2D draws and clear to a canvas, with no transform or scissor. Canvases nest.")
                .handle("canvas", HandleKind.TEXTURE)
                .does((game, args) -> state(game).beginCanvas(args.handle(1)));
        api.function("end_canvas", "Goes back to drawing as before begin_canvas.")
                .does((game, args) -> state(game).endCanvas());
        api.choices("BLEND_", BlendMode.class, "Blend modes:").meaning(Meanings::of);
        return api;
    }

    private static void declareTransforms(Topic<Game> api) {
        Matrix3x2f change = new Matrix3x2f();
        api.function("push_transform", "Saves the 2D transform.")
                .does((game, args) -> state(game).push());
        api.function("pop_transform", "Goes back to the transform that was saved last.")
                .does((game, args) -> state(game).pop());
        api.function("translate", "Moves the 2D draws that follow.")
                .number("x", "y")
                .does((game, args) -> state(game).transform(change.translation(args.real(1), args.real(2))));
        api.function("rotate", "Turns them clockwise about the origin.")
                .number("degrees")
                .does((game, args) -> state(game).transform(change.rotation((float) Math.toRadians(args.number(1)))));
        api.function("scale", "Scales them about the origin. Without y, both ways alike.")
                .number("x", "y")
                .optional()
                .does((game, args) ->
                        state(game).transform(change.scaling(args.real(1), args.real(args.isGiven(2) ? 2 : 1))));
    }

    private static void declareCameras(Topic<Game> api) {
        Matrix3x2f inverse = new Matrix3x2f();
        Vector2f point = new Vector2f();
        api.function("create_camera2d", "Creates a 2D camera that changes nothing.")
                .returns()
                .handle("camera", HandleKind.CAMERA2D)
                .gives((game, args) -> Results.handle(cameras(game).create()));
        api.function("set_camera2d", "Shows the target at the offset on the screen, zoomed and turned about it.")
                .handle("camera", HandleKind.CAMERA2D)
                .number("target_x", "target_y", "offset_x")
                .optional()
                .number("offset_y")
                .optional()
                .number("zoom")
                .orElse(1)
                .number("rotation")
                .optional()
                .does((game, args) -> cameras(game)
                        .set(
                                args.handle(1),
                                args.real(2),
                                args.real(3),
                                args.real(4),
                                args.real(5),
                                args.real(6),
                                args.real(7)));
        api.function("destroy_camera2d", "Ends a 2D camera.")
                .handle("camera", HandleKind.CAMERA2D)
                .does((game, args) -> cameras(game).destroy(args.handle(1)));
        api.function("begin_camera2d", "Saves the transform, and draws through the camera.")
                .handle("camera", HandleKind.CAMERA2D)
                .does((game, args) -> {
                    state(game).push();
                    state(game).transform(cameras(game).transform(args.handle(1)));
                });
        api.function("end_camera2d", "Goes back to the transform from before begin_camera2d.")
                .does((game, args) -> state(game).pop());
        for (boolean toWorld : List.of(true, false)) {
            api.function(
                            toWorld ? "screen_to_world2d" : "world_to_screen2d",
                            toWorld
                                    ? "The point of the world that a pixel shows."
                                    : "The pixel that shows a point of the world.")
                    .handle("camera", HandleKind.CAMERA2D)
                    .number("x", "y")
                    .returns()
                    .number("x", "y")
                    .gives((game, args) -> {
                        Matrix3x2fc view = cameras(game).transform(args.handle(1));
                        (toWorld ? view.invert(inverse) : view).transformPosition(args.real(2), args.real(3), point);
                        return Results.numbers(point.x, point.y);
                    });
        }
    }

    private static DrawState state(Game game) {
        return game.services().drawState();
    }

    private static Cameras2d cameras(Game game) {
        return game.services().cameras2d();
    }
}
