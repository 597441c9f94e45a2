package dev.rille.lua.internal.binding;

import static dev.rille.lua.internal.binding.TransformFunctions.POSITION;
import static dev.rille.runtime.handle.HandleKind.CAMERA3D;

import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.camera.Cameras;

/** The functions that set or return one setting of a 3D camera. */
final class CameraTransformBindings {
    private static final String TARGET = "The point, in world units.";
    private static final String ANGLES = "The pitch, the yaw and the roll about the world's z axis, in degrees.";
    private static final String FOV = "The angle in degrees, or the height of an orthographic view in world units.";

    private CameraTransformBindings() {}

    static void declare(Topic<Game> api) {
        var parts = new TransformFunctions(api, "camera", CAMERA3D);
        parts.setVector(
                "set_camera3d_position",
                "Moves a 3D camera. It goes on looking at its target.",
                "",
                POSITION,
                (game, camera, position) -> cameras(game).setPosition(camera, position));
        parts.getVector(
                "get_camera3d_position",
                "Returns a 3D camera's position.",
                "",
                POSITION,
                (game, camera, out) -> out.set(cameras(game).view(camera).position()));
        parts.setVector(
                "set_camera3d_target",
                "Turns a 3D camera to look at a point.",
                "",
                TARGET,
                (game, camera, target) -> cameras(game).setTarget(camera, target));
        parts.getVector(
                "get_camera3d_target",
                "Returns the point that a 3D camera looks at.",
                "",
                TARGET,
                (game, camera, out) -> out.set(cameras(game).view(camera).target()));
        parts.getVector(
                "get_camera3d_direction",
                "Returns the direction in which a 3D camera looks.",
                "d",
                "The direction, with a length of 1.",
                (game, camera, out) -> cameras(game).direction(camera, out));
        parts.setVector(
                "set_camera3d_rotation",
                "Sets a 3D camera's rotation about x, y and z, in that order. At 0, 0, 0 it looks along -z. This sets its target and its up direction.",
                "r",
                ANGLES,
                (game, camera, degrees) -> cameras(game).setRotation(camera, degrees));
        parts.getVector(
                "get_camera3d_rotation",
                "Returns a 3D camera's rotation.",
                "r",
                ANGLES,
                (game, camera, out) -> cameras(game).rotation(camera, out));
        parts.setQuaternion(
                "set_camera3d_quaternion",
                "a 3D camera's",
                (game, camera, q) -> cameras(game).setRotation(camera, q));
        parts.getQuaternion(
                "get_camera3d_quaternion",
                "Returns a 3D camera's rotation as a quaternion.",
                (game, camera, out) -> cameras(game).rotation(camera, out));
        setCamera3dFov(parts);
        getCamera3dFov(parts);
        getCamera3dClipPlanes(parts);
    }

    private static void setCamera3dFov(TransformFunctions parts) {
        var function = parts.api().function("set_camera3d_fov", "Sets a 3D camera's vertical field of view.");
        var camera = parts.handle(function);
        var fovy = function.number("fovy", FOV);
        function.does(game -> cameras(game).setFov(camera.get(), fovy.get()));
    }

    private static void getCamera3dFov(TransformFunctions parts) {
        var function = parts.api().function("get_camera3d_fov", "Returns a 3D camera's vertical field of view.");
        var camera = parts.handle(function);
        function.returnsNumber(
                "fovy", FOV, game -> cameras(game).view(camera.get()).fovy());
    }

    private static void getCamera3dClipPlanes(TransformFunctions parts) {
        var function = parts.api()
                .function("get_camera3d_clip_planes", "Returns the distances of a 3D camera's near and far planes.");
        var camera = parts.handle(function);
        function.results().number("near far", "The distances, in world units.");
        function.returns(game ->
                Results.numbers(cameras(game).near(camera.get()), cameras(game).far(camera.get())));
    }

    private static Cameras cameras(Game game) {
        return game.services().cameras();
    }
}
