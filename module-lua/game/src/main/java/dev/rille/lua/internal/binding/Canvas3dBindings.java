package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.CAMERA3D;
import static dev.rille.runtime.handle.HandleKind.TEXTURE;

import dev.rille.lua.internal.api.Topic;

final class Canvas3dBindings {
    private static final String EXAMPLE = """
            local map = create_canvas(160, 160)
            local above = create_camera3d(0, 12, 0,  0, 0, 0,  0, 0, -1,  45)
            local function draw_world()
              draw_grid(10, 1, COLOR_GRAY)
              draw_cube(0, 0.5, 0, 1, 1, 1, COLOR_ORANGE)
            end
            function draw()
              begin_canvas3d(map, above)
              clear(COLOR_DARKBLUE)
              draw_world()
              end_canvas3d()
              draw_world()
              draw_texture(map, 20, 20)
            end
            """;

    private Canvas3dBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "canvases3d",
                "3D in canvases",
                "A canvas can take the place of the screen, for a split screen, a minimap or a low resolution.");
        api.seeAlso("3D canvases and shaders", "3d-canvases.md");
        api.example(EXAMPLE);
        beginCanvas3d(api);
        endCanvas3d(api);
        setCamera3dScreenArea(api);
        return api;
    }

    private static void beginCanvas3d(Topic<Game> api) {
        var function = api.function(
                "begin_canvas3d",
                "Sends `clear` and the following draws to a canvas until `end_canvas3d`. As on the screen, 2D is drawn on top of 3D.");
        var canvas = function.handle("canvas", TEXTURE, "A texture from `create_canvas`.");
        var camera = SceneBindings.optionalCamera(function);
        function.does(game -> game.services().canvases3d().begin(canvas.get(), camera.get()));
    }

    private static void endCanvas3d(Topic<Game> api) {
        api.function(
                        "end_canvas3d",
                        "Stops drawing into a canvas. The canvas gets the camera, the lights, the shadows, the shading, the sky and the fog as they are now.")
                .does(game -> game.services().canvases3d().end());
    }

    private static void setCamera3dScreenArea(Topic<Game> api) {
        var function = api.function(
                "set_camera3d_screen_area",
                "Tells picking, `get_world_to_screen` and `get_screen_to_ray` where on the screen a camera's canvas is drawn. It does not change any drawing.");
        var camera = function.handle("camera", CAMERA3D, "The camera.");
        var at = function.vector2("x", "y", "The area's top left corner, in pixels.");
        var size = function.vector2(
                "width",
                "height",
                "The area's size, in pixels. A width or a height of 0 means the whole screen again.");
        function.does(
                game -> game.services().cameras().setScreenArea(camera.get(), at.x(), at.y(), size.x(), size.y()));
    }
}
