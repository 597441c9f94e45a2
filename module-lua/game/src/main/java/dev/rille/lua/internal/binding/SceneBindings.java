package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.CAMERA3D;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.runtime.camera.CameraView;
import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.Projection;
import java.util.List;
import org.joml.Vector3f;
import org.luaj.vm2.LuaValue;

final class SceneBindings {
    private static final List<Projection> PROJECTIONS = List.of(Projection.values());

    private SceneBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Cameras and light");
        withView(api.function("create_camera3d", "Creates a camera from its position, its target and its up."))
                .returns()
                .handle("camera", CAMERA3D)
                .gives((game, args) -> Results.handle(cameras(game)
                        .create(
                                args.vector(1),
                                args.vector(4),
                                args.vector(7),
                                args.real(10),
                                args.choice(11, PROJECTIONS))));
        withView(api.function("set_camera3d", "Changes a camera.").handle("camera", CAMERA3D))
                .does((game, args) -> cameras(game)
                        .set(
                                args.handle(1),
                                args.vector(2),
                                args.vector(5),
                                args.vector(8),
                                args.real(11),
                                args.choice(12, PROJECTIONS)));
        api.function(
                        "set_camera3d_clip_planes",
                        "Sets the depths between which a camera draws and picks. By default near is 0.05, and far is 100,000, or 4,000 when orthographic.")
                .handle("camera", CAMERA3D)
                .number("near", "far")
                .optional()
                .does((game, args) -> cameras(game).setClipPlanes(args.handle(1), args.real(2), args.real(3)));
        api.function("destroy_camera3d", "Ends a camera. If it was active, the default one takes over.")
                .handle("camera", CAMERA3D)
                .does((game, args) -> cameras(game).destroy(args.handle(1)));
        api.function("set_active_camera3d", "Chooses the camera that the whole frame is seen through.")
                .handle("camera", CAMERA3D)
                .does((game, args) -> cameras(game).setActive(args.handle(1)));
        api.function("get_active_camera3d", "The active camera.")
                .returns()
                .handle("camera", CAMERA3D)
                .gives((game, args) -> Results.handle(cameras(game).active()));
        api.function("get_camera3d", "A camera's settings, in the order that set_camera3d takes them.")
                .handle("camera", CAMERA3D)
                .returns()
                .number("px", "py", "pz", "tx", "ty", "tz", "ux", "uy", "uz", "fovy")
                .integer("projection")
                .gives((game, args) -> {
                    CameraView view = cameras(game).view(args.handle(1));
                    return LuaValue.varargsOf(
                            Values.toArray(Results.vectors(view.position(), view.target(), view.up()), 0),
                            Results.numbers(view.fovy(), PROJECTIONS.indexOf(view.projection())));
                });
        api.function(
                        "orbit_camera3d",
                        "Swings a camera around its target by degrees, sideways and up, and multiplies its distance.")
                .handle("camera", CAMERA3D)
                .number("yaw", "pitch")
                .optional()
                .number("zoom")
                .orElse(1)
                .does((game, args) -> cameras(game).orbit(args.handle(1), args.real(2), args.real(3), args.real(4)));
        api.function(
                        "get_world_to_screen",
                        "Where a point is on the screen, and how far in front of the camera; below 0 is behind.")
                .number("x", "y", "z")
                .handle("camera", CAMERA3D)
                .optional()
                .returns()
                .number("x", "y", "depth")
                .gives((game, args) -> Results.vectors(
                        cameras(game).worldToScreen(cameraOrActive(game, args, 4), args.vector(1), new Vector3f())));
        api.function(
                        "get_screen_to_ray",
                        "The ray through a point of the screen: its origin and its direction of length 1.")
                .number("x", "y")
                .handle("camera", CAMERA3D)
                .optional()
                .returns()
                .number("x", "y", "z", "dx", "dy", "dz")
                .gives((game, args) -> {
                    Vector3f origin = new Vector3f();
                    Vector3f direction = new Vector3f();
                    cameras(game)
                            .screenToRay(cameraOrActive(game, args, 3), args.real(1), args.real(2), origin, direction);
                    return Results.vectors(origin, direction);
                });
        api.function("set_light_color", "Sets the colour of the directional light. The ambient light is white.")
                .color("color")
                .does((game, args) -> game.services()
                        .lighting()
                        .setColor(game.services().colors().packed(args.handle(1))));
        api.function("enable_lighting", "Shades models and cubes. Lighting is off at first.")
                .does((game, args) -> game.services().lighting().setEnabled(true));
        api.function("disable_lighting", "Shows surfaces in their plain colours.")
                .does((game, args) -> game.services().lighting().setEnabled(false));
        api.function("set_light_direction", "Sets the direction in which the light travels.")
                .number("x", "y", "z")
                .does((game, args) ->
                        game.services().lighting().setDirection(args.real(1), args.real(2), args.real(3)));
        api.function("set_light_ambient", "Sets the brightness of surfaces that face away from the light, from 0 to 1.")
                .number("level")
                .does((game, args) -> game.services().lighting().setAmbient(args.real(1)));
        api.choices("CAMERA_", Projection.class, "Projections:").meaning(Meanings::of);
        api.constant(
                "CAMERA3D_DEFAULT",
                Cameras.DEFAULT,
                "The built-in camera, at 4, 4, 4, looking at 0, 1, 0, with 45 degrees:");
        return api;
    }

    private static Declaration<Game> withView(Declaration<Game> function) {
        return function.number("px", "py", "pz", "tx", "ty", "tz", "ux", "uy", "uz", "fovy")
                .integer("projection")
                .optional();
    }

    static long cameraOrActive(Game game, CheckedArguments args, int index) {
        return args.handle(index) == 0 ? cameras(game).active() : args.handle(index);
    }

    private static Cameras cameras(Game game) {
        return game.services().cameras();
    }
}
