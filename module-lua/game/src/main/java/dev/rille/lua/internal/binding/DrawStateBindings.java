package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.CAMERA2D;
import static dev.rille.runtime.handle.HandleKind.TEXTURE;

import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.draw2d.BlendMode;
import dev.rille.runtime.draw2d.Cameras2d;
import dev.rille.runtime.draw2d.DrawState;
import org.joml.Matrix3x2f;
import org.joml.Vector2f;

final class DrawStateBindings {
    private static final String EXAMPLE = """
            local camera = create_camera2d()
            local canvas = create_canvas(200, 150)

            function draw()
              begin_canvas(canvas)
              clear(COLOR_DARKBLUE)
              set_camera2d(camera, 0, 0, 100, 75, 2) -- the world's 0, 0 is in the middle, at twice the size
              begin_camera2d(camera)
              rotate(45 * get_time())
              draw_rectangle(-10, -10, 20, 20, COLOR_GOLD)
              end_camera2d()
              end_canvas()
              draw_texture(canvas, 0, 0, 4)
            end
            """;

    private static final Choices<BlendMode> BLEND_MODES = new Choices<>("BLEND_", BlendMode.class);

    private DrawStateBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "transforms",
                "Transforms, 2D cameras and canvases",
                "These functions change where and how the following 2D draws appear. Each setting lasts until you change it or the frame ends.");
        api.seeAlso("2D", "2d.md");
        api.example(EXAMPLE);
        pushTransform(api);
        popTransform(api);
        translate(api);
        rotate(api);
        scale(api);
        createCamera2d(api);
        setCamera2d(api);
        destroyCamera2d(api);
        beginCamera2d(api);
        endCamera2d(api);
        screenToWorld2d(api);
        worldToScreen2d(api);
        beginScissor(api);
        endScissor(api);
        setBlendMode(api);
        createCanvas(api);
        beginCanvas(api);
        endCanvas(api);
        api.constants(BLEND_MODES, "The blend modes, for `set_blend_mode`.").describedBy(ConstantDescriptions::of);
        return api;
    }

    private static void pushTransform(Topic<Game> api) {
        api.function("push_transform", "Remembers the current 2D transform, so that `pop_transform` can restore it.")
                .does(game -> state(game).push());
    }

    private static void popTransform(Topic<Game> api) {
        api.function("pop_transform", "Restores the 2D transform from the last `push_transform`.")
                .does(game -> state(game).pop());
    }

    private static void translate(Topic<Game> api) {
        var function = api.function("translate", "Moves the following 2D draws.");
        var offset = function.vector2("x", "y", "The distance, in pixels.");
        Matrix3x2f change = new Matrix3x2f();
        function.does(game -> state(game).transform(change.translation(offset.x(), offset.y())));
    }

    private static void rotate(Topic<Game> api) {
        var function = api.function("rotate", "Rotates the following 2D draws about the current origin.");
        var degrees = function.number("degrees", "The angle, in degrees clockwise.");
        Matrix3x2f change = new Matrix3x2f();
        function.does(game -> state(game).transform(change.rotation((float) Math.toRadians(degrees.exact()))));
    }

    private static void scale(Topic<Game> api) {
        var function = api.function("scale", "Scales the following 2D draws about the current origin.");
        var x = function.number("x", "The horizontal factor.");
        var y = function.number("y", "The vertical factor.").optional("the value of `x`");
        Matrix3x2f change = new Matrix3x2f();
        function.does(game -> state(game).transform(change.scaling(x.get(), y.or(x.get()))));
    }

    private static void createCamera2d(Topic<Game> api) {
        api.function(
                        "create_camera2d",
                        "Creates a 2D camera. Until you call `set_camera2d`, it shows the world unchanged.")
                .returnsHandle(
                        "camera",
                        CAMERA2D,
                        "The new camera.",
                        game -> cameras(game).create());
    }

    private static void setCamera2d(Topic<Game> api) {
        var function = api.function("set_camera2d", "Sets what a 2D camera shows.");
        var camera = camera(function);
        var target =
                function.vector2("target_x", "target_y", "The point of the world that the camera looks at, in pixels.");
        var offset = function.vector2("offset_x", "offset_y", "Where on the screen the target appears, in pixels.")
                .orElse(0);
        var zoom = function.number("zoom", "The magnification, above 0. With 2, things look twice as large.")
                .orElse(1);
        var rotation = function.number(
                        "rotation", "How far the world appears rotated about the target, in degrees clockwise.")
                .orElse(0);
        function.does(game -> cameras(game)
                .set(camera.get(), target.x(), target.y(), offset.x(), offset.y(), zoom.get(), rotation.get()));
    }

    private static void destroyCamera2d(Topic<Game> api) {
        var function = api.function("destroy_camera2d", "Destroys a 2D camera.");
        var camera = camera(function);
        function.does(game -> cameras(game).destroy(camera.get()));
    }

    private static void beginCamera2d(Topic<Game> api) {
        var function =
                api.function("begin_camera2d", "Shows the following 2D draws through a camera, until `end_camera2d`.");
        var camera = camera(function);
        function.does(game -> {
            state(game).push();
            state(game).transform(cameras(game).transform(camera.get()));
        });
    }

    private static void endCamera2d(Topic<Game> api) {
        api.function("end_camera2d", "Restores the 2D transform from before `begin_camera2d`.")
                .does(game -> state(game).pop());
    }

    private static void screenToWorld2d(Topic<Game> api) {
        var function = api.function(
                "screen_to_world2d",
                "Converts a point on the screen, such as the mouse position, to the world of a 2D camera.");
        var camera = camera(function);
        var at = function.vector2("x", "y", "The point on the screen, in pixels.");
        Matrix3x2f inverse = new Matrix3x2f();
        Vector2f point = new Vector2f();
        function.results().number("x y", "The point in the world, in pixels.");
        function.returns(game -> {
            cameras(game).transform(camera.get()).invert(inverse).transformPosition(at.x(), at.y(), point);
            return Results.numbers(point.x, point.y);
        });
    }

    private static void worldToScreen2d(Topic<Game> api) {
        var function = api.function("world_to_screen2d", "Converts a point in the world of a 2D camera to the screen.");
        var camera = camera(function);
        var at = function.vector2("x", "y", "The point in the world, in pixels.");
        Vector2f point = new Vector2f();
        function.results().number("x y", "The point on the screen, in pixels.");
        function.returns(game -> {
            cameras(game).transform(camera.get()).transformPosition(at.x(), at.y(), point);
            return Results.numbers(point.x, point.y);
        });
    }

    private static void beginScissor(Topic<Game> api) {
        var function = api.function(
                "begin_scissor",
                "Clips the following 2D draws to a rectangle, until `end_scissor`. Transforms and cameras do not move the rectangle.");
        var at = function.vector2("x", "y", "The rectangle's top left corner on the screen or the canvas, in pixels.");
        var size = function.vector2("width", "height", "The rectangle's size, in pixels.");
        function.does(game -> state(game).beginScissor(at.x(), at.y(), size.x(), size.y()));
    }

    private static void endScissor(Topic<Game> api) {
        api.function("end_scissor", "Stops the clipping that `begin_scissor` started.")
                .does(game -> state(game).endScissor());
    }

    private static void setBlendMode(Topic<Game> api) {
        var function =
                api.function("set_blend_mode", "Sets how the following 2D draws combine with what is already drawn.");
        var mode = function.choice("mode", BLEND_MODES, "A `BLEND_` constant.").orElse(BlendMode.ALPHA);
        function.does(game -> state(game).setBlendMode(mode.get()));
    }

    private static void createCanvas(Topic<Game> api) {
        var function = api.function(
                "create_canvas",
                "Creates a canvas, which is a texture that you can draw into. It starts transparent, and keeps what is drawn into it.");
        var width = function.integer("width", "The width in pixels, from 1 to 16,384.");
        var height = function.integer("height", "The height in pixels, from 1 to 16,384.");
        function.returnsHandle(
                "canvas",
                TEXTURE,
                "The new canvas. Destroy it with `destroy_texture`.",
                game -> game.services().textures().createCanvas(width.get(), height.get()));
    }

    private static void beginCanvas(Topic<Game> api) {
        var function = api.function(
                "begin_canvas",
                "Sends the following 2D draws, and `clear`, to a canvas until `end_canvas`. They start with no transform and no scissor. Canvases can be nested.");
        var canvas = function.handle("canvas", TEXTURE, "A texture from `create_canvas`.");
        function.does(game -> state(game).beginCanvas(canvas.get()));
    }

    private static void endCanvas(Topic<Game> api) {
        api.function(
                        "end_canvas",
                        "Stops drawing into a canvas. It restores the target, the transform and the scissor from before `begin_canvas`.")
                .does(game -> state(game).endCanvas());
    }

    private static HandleArgument camera(Declaration<Game> function) {
        return function.handle("camera", CAMERA2D, "The camera.");
    }

    private static DrawState state(Game game) {
        return game.services().drawState();
    }

    private static Cameras2d cameras(Game game) {
        return game.services().cameras2d();
    }
}
