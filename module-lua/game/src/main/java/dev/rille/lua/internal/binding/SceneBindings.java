package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.CAMERA3D;

import dev.rille.lua.internal.api.ChoiceArgument;
import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.NumberArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.Vector3Argument;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.runtime.camera.CameraView;
import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.handle.HandleKind;
import org.joml.Vector3f;
import org.luaj.vm2.LuaValue;

final class SceneBindings {
    private static final String EXAMPLE = """
            local camera = create_camera3d(0, 3, 6, 0, 0, 0, 0, 1, 0, 45)
            set_active_camera3d(camera)
            enable_lighting()
            set_light_direction(-1, -2, -1)

            function update(frame)
              orbit_camera3d(camera, 30 * frame.dt)
              draw_cube(0, 0, 0, 1, 1, 1, COLOR_ORANGE)
              local x, y = get_world_to_screen(0, 1, 0)
              draw_text(FONT_DEFAULT, "A cube", x, y)
            end
            """;

    private static final Choices<Projection> PROJECTIONS = new Choices<>("CAMERA_", Projection.class);
    private static final String POSITION = "The camera's position, in world units.";
    private static final String TARGET = "The point that the camera looks at, in world units.";
    private static final String UP = "The direction that is up on the screen, usually 0, 1, 0.";
    private static final String FOVY =
            "The vertical field of view in degrees, or the height of an orthographic view in world units.";
    private static final String PROJECTION = "A `CAMERA_` constant.";
    /** The parameters that set up a camera. */
    private record View(
            Vector3Argument position,
            Vector3Argument target,
            Vector3Argument up,
            NumberArgument fovy,
            ChoiceArgument<Projection> projection) {
        static View declare(Declaration<Game> function) {
            return new View(
                    function.vector3("px", "py", "pz", POSITION),
                    function.vector3("tx", "ty", "tz", TARGET),
                    function.vector3("ux", "uy", "uz", UP),
                    function.number("fovy", FOVY),
                    function.choice("projection", PROJECTIONS, PROJECTION).orElse(Projection.PERSPECTIVE));
        }
    }

    private SceneBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "cameras3d",
                "3D cameras and light",
                "The 3D draws on the screen are seen through the active camera. It and the directional light are used as they are at the end of the frame.");
        api.seeAlso("3D", "3d.md");
        api.example(EXAMPLE);
        createCamera3d(api);
        setCamera3d(api);
        setCamera3dClipPlanes(api);
        destroyCamera3d(api);
        setActiveCamera3d(api);
        getActiveCamera3d(api);
        getCamera3d(api);
        CameraTransformBindings.declare(api);
        orbitCamera3d(api);
        getWorldToScreen(api);
        getScreenToRay(api);
        setLightColor(api);
        enableLighting(api);
        disableLighting(api);
        setLightDirection(api);
        setLightAmbient(api);
        api.constants(PROJECTIONS, "The projections of a 3D camera.").describedBy(ConstantDescriptions::of);
        api.constant(
                "CAMERA3D_DEFAULT",
                Cameras.DEFAULT,
                "The built-in 3D camera. It starts at 4, 4, 4 and looks at 0, 1, 0, with a field of view of 45 degrees.");
        return api;
    }

    private static void createCamera3d(Topic<Game> api) {
        var function =
                api.function("create_camera3d", "Creates a 3D camera. Use `set_active_camera3d` to look through it.");
        View view = View.declare(function);
        function.returnsHandle(
                "camera",
                CAMERA3D,
                "The new camera.",
                game -> cameras(game)
                        .create(
                                view.position().get(),
                                view.target().get(),
                                view.up().get(),
                                view.fovy().get(),
                                view.projection().get()));
    }

    private static void setCamera3d(Topic<Game> api) {
        var function = api.function("set_camera3d", "Sets a 3D camera's position, direction and projection.");
        var camera = camera(function);
        View view = View.declare(function);
        function.does(game -> cameras(game)
                .set(
                        camera.get(),
                        view.position().get(),
                        view.target().get(),
                        view.up().get(),
                        view.fovy().get(),
                        view.projection().get()));
    }

    private static void setCamera3dClipPlanes(Topic<Game> api) {
        var function = api.function(
                "set_camera3d_clip_planes", "Sets the range of distances in which a 3D camera draws and picks.");
        var camera = camera(function);
        var near = function.number("near", "The least distance, in world units. A new camera has 0.05.");
        var far = function.number("far", "The greatest distance, in world units. 0 means the default.")
                .optional("100,000, or 4,000 for an orthographic camera");
        function.does(game -> cameras(game).setClipPlanes(camera.get(), near.get(), far.get()));
    }

    private static void destroyCamera3d(Topic<Game> api) {
        var function = api.function(
                "destroy_camera3d",
                "Destroys a 3D camera. If it was the active camera, `CAMERA3D_DEFAULT` becomes active.");
        var camera = camera(function);
        function.does(game -> cameras(game).destroy(camera.get()));
    }

    private static void setActiveCamera3d(Topic<Game> api) {
        var function = api.function(
                "set_active_camera3d",
                "Sets the 3D camera through which the whole frame is seen. By default it is `CAMERA3D_DEFAULT`.");
        var camera = camera(function);
        function.does(game -> cameras(game).setActive(camera.get()));
    }

    private static void getActiveCamera3d(Topic<Game> api) {
        api.function("get_active_camera3d", "Returns the 3D camera through which the frame is seen.")
                .returnsHandle(
                        "camera",
                        CAMERA3D,
                        "The active camera.",
                        game -> cameras(game).active());
    }

    private static void getCamera3d(Topic<Game> api) {
        var function = api.function(
                "get_camera3d", "Returns a 3D camera's settings, in the order in which `set_camera3d` takes them.");
        var camera = camera(function);
        function.results()
                .number("px py pz", POSITION)
                .number("tx ty tz", TARGET)
                .number("ux uy uz", UP)
                .number("fovy", FOVY)
                .integer("projection", PROJECTION);
        function.returns(game -> {
            CameraView view = cameras(game).view(camera.get());
            return LuaValue.varargsOf(
                    Values.toArray(Results.vectors(view.position(), view.target(), view.up()), 0),
                    Results.numbers(view.fovy(), PROJECTIONS.numberOf(view.projection())));
        });
    }

    private static void orbitCamera3d(Topic<Game> api) {
        var function = api.function(
                "orbit_camera3d",
                "Moves a 3D camera around its target. It stops just short of straight above or below the target.");
        var camera = camera(function);
        var yaw = function.number("yaw", "The angle to move sideways, in degrees anticlockwise as seen from above.");
        var pitch = function.number("pitch", "The angle to move upwards, in degrees.")
                .orElse(0);
        var zoom = function.number(
                        "zoom", "The factor for the distance to the target, or for the height of an orthographic view.")
                .orElse(1);
        function.does(game -> cameras(game).orbit(camera.get(), yaw.get(), pitch.get(), zoom.get()));
    }

    private static void getWorldToScreen(Topic<Game> api) {
        var function =
                api.function("get_world_to_screen", "Returns where a point of the 3D world appears on the screen.");
        var point = function.vector3("x", "y", "z", "The point, in world units.");
        var camera = optionalCamera(function);
        function.results()
                .number("x y", "The position on the screen, in pixels.")
                .number(
                        "depth",
                        "The distance in front of the camera, in world units. It is negative behind the camera.");
        function.returns(game ->
                Results.vectors(cameras(game).worldToScreen(orActive(game, camera), point.get(), new Vector3f())));
    }

    private static void getScreenToRay(Topic<Game> api) {
        var function =
                api.function("get_screen_to_ray", "Returns the ray into the 3D world through a point on the screen.");
        var at = function.vector2("x", "y", "The point on the screen, in pixels.");
        var camera = optionalCamera(function);
        function.results()
                .number("x y z", "The ray's origin, in world units.")
                .number("dx dy dz", "The ray's direction, with a length of 1.");
        function.returns(game -> {
            Vector3f origin = new Vector3f();
            Vector3f direction = new Vector3f();
            cameras(game).screenToRay(orActive(game, camera), at.x(), at.y(), origin, direction);
            return Results.vectors(origin, direction);
        });
    }

    private static void setLightColor(Topic<Game> api) {
        var function = api.function(
                "set_light_color",
                "Sets the colour of the directional light. By default it is white. The ambient light is always white.");
        var color = function.color("color", "The light's colour.");
        color.adviseOn(HandleKind.LIGHT, "use set_local_light_color for a point light or a spot light");
        function.does(game ->
                game.services().lighting().setColor(game.services().colors().packed(color.get())));
    }

    private static void enableLighting(Topic<Game> api) {
        api.function(
                        "enable_lighting",
                        "Turns lighting on for models and 3D shapes. By default lighting is off with simple shading, and on with physical shading. Billboards and ground textures are never lit.")
                .does(game -> game.services().lighting().setEnabled(true));
    }

    private static void disableLighting(Topic<Game> api) {
        api.function("disable_lighting", "Turns lighting off, so that 3D surfaces show their plain colours.")
                .does(game -> game.services().lighting().setEnabled(false));
    }

    private static void setLightDirection(Topic<Game> api) {
        var function = api.function(
                "set_light_direction",
                "Sets the direction in which the light travels. By default it is -0.4, -1, -0.6.");
        var direction = function.vector3("x", "y", "z", "The direction. It may have any length except 0.");
        function.does(game -> game.services().lighting().setDirection(direction.x(), direction.y(), direction.z()));
    }

    private static void setLightAmbient(Topic<Game> api) {
        var function = api.function(
                "set_light_ambient",
                "Sets the brightness of surfaces that face away from the light. By default it is 0.35. Under physical shading it multiplies the sky's light, and is 1 by default if there is a sky.");
        var level = function.number("level", "The brightness. It is clamped to 0 to 1.");
        function.does(game -> game.services().lighting().setAmbient(level.get()));
    }

    private static HandleArgument camera(Declaration<Game> function) {
        return function.handle("camera", CAMERA3D, "The camera.");
    }

    /** Read it with {@link #orActive}. */
    static HandleArgument optionalCamera(Declaration<Game> function) {
        return function.handle("camera", CAMERA3D, "The camera to look through.")
                .optional("the active camera");
    }

    static long orActive(Game game, HandleArgument camera) {
        return camera.get() == 0 ? cameras(game).active() : camera.get();
    }

    private static Cameras cameras(Game game) {
        return game.services().cameras();
    }
}
