package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.CAMERA3D;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.Projection;
import java.util.List;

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
        api.choices(
                "CAMERA_",
                Projection.class,
                "Projections, where fovy is the vertical angle or else the view's height:");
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

    private static Cameras cameras(Game game) {
        return game.services().cameras();
    }
}
