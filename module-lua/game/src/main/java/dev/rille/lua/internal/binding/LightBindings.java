package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.COLOR;
import static dev.rille.runtime.handle.HandleKind.LIGHT;
import static dev.rille.runtime.handle.HandleKind.MODEL;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.Option;
import dev.rille.lua.internal.api.Options;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.light.Lights;
import dev.rille.runtime.light.ShadowSettings;
import org.joml.Vector3f;

final class LightBindings {
    private static final String EXAMPLE = """
            local lamp = create_point_light(0, 1, 0, COLOR_ORANGE, 10, 8)
            set_light_color(COLOR_GRAY)
            enable_shadows()

            function draw()
              set_local_light_position(lamp, 2 * math.cos(get_time()), 1, 2 * math.sin(get_time()))
              draw_cube(0, -0.1, 0, 10, 0.2, 10, COLOR_WHITE)
              draw_sphere(0, 1, 0, 1, COLOR_WHITE)
            end
            """;

    private static final String POSITION = "The light's position, in world units.";
    private static final String DIRECTION = "The direction in which the light shines. It may have any length except 0.";
    private static final String TINT = "The light's colour.";
    private static final String INTENSITY =
            "The intensity, in candela. With 3, a white surface 1 unit away is about white.";
    private static final String RANGE = "The distance at which the light ends, in world units. 0 means no limit.";
    private static final String INNER = "The angle from the axis at which the light starts to fade, in degrees.";
    private static final String OUTER = "The angle from the axis at which the light ends, in degrees from 0.1 to 90.";

    private LightBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "lights",
                "Lights and shadows",
                "Point lights and spot lights are called local lights. The screen uses lights and shadows as they are at the end of the frame, and a canvas as they are at `end_canvas3d`.");
        api.seeAlso("Lights and shadows", "lights.md");
        api.example(EXAMPLE);
        createPoint(api);
        createSpot(api);
        destroy(api);
        position(api);
        direction(api);
        color(api);
        intensity(api);
        range(api);
        cone(api);
        enabled(api);
        spotShadows(api);
        sunShadows(api);
        modelShadows(api);
        return api;
    }

    private static void createPoint(Topic<Game> api) {
        var function = api.function(
                "create_point_light", "Creates a light that shines in all directions, and turns lighting on.");
        var at = function.vector3("x", "y", "z", POSITION);
        var color = function.color("color", TINT);
        var intensity = function.number("intensity", INTENSITY);
        var range = function.number("range", RANGE).orElse(0);
        function.returnsHandle(
                "light",
                LIGHT,
                "The new light.",
                game -> lights(game).createPoint(at.x(), at.y(), at.z(), color.get(), intensity.get(), range.get()));
    }

    private static void createSpot(Topic<Game> api) {
        var function = api.function(
                "create_spot_light",
                "Creates a light that shines in a cone, and turns lighting on. It fades from its axis to 45 degrees off it.");
        var at = function.vector3("x", "y", "z", POSITION);
        var to = function.vector3("dx", "dy", "dz", DIRECTION);
        var color = function.color("color", TINT);
        var intensity = function.number("intensity", INTENSITY);
        var range = function.number("range", RANGE).orElse(0);
        function.returnsHandle(
                "light",
                LIGHT,
                "The new light.",
                game -> lights(game)
                        .createSpot(
                                at.x(),
                                at.y(),
                                at.z(),
                                to.x(),
                                to.y(),
                                to.z(),
                                color.get(),
                                intensity.get(),
                                range.get()));
    }

    private static void destroy(Topic<Game> api) {
        var function = api.function("destroy_light", "Destroys a point light or a spot light.");
        var light = light(function);
        function.does(game -> lights(game).destroy(light.get()));
    }

    private static void position(Topic<Game> api) {
        var setter = api.function("set_local_light_position", "Moves a light.");
        var changed = light(setter);
        var at = setter.vector3("x", "y", "z", POSITION);
        setter.does(game -> lights(game).setPosition(changed.get(), at.x(), at.y(), at.z()));

        var getter = api.function("get_local_light_position", "Returns the position of a light.");
        var read = light(getter);
        Vector3f out = new Vector3f();
        getter.results().number("x y z", POSITION);
        getter.returns(game -> Results.vectors(lights(game).position(read.get(), out)));
    }

    private static void direction(Topic<Game> api) {
        var setter = api.function("set_local_light_direction", "Turns a spot light.");
        var changed = spot(setter);
        var to = setter.vector3("x", "y", "z", DIRECTION);
        setter.does(game -> lights(game).setDirection(changed.get(), to.x(), to.y(), to.z()));

        var getter = api.function("get_local_light_direction", "Returns the direction in which a spot light shines.");
        var read = spot(getter);
        Vector3f out = new Vector3f();
        getter.results().number("x y z", "The direction, with length 1.");
        getter.returns(game -> Results.vectors(lights(game).direction(read.get(), out)));
    }

    private static void color(Topic<Game> api) {
        var setter = api.function("set_local_light_color", "Sets the colour of a light. Its alpha has no effect.");
        var changed = light(setter);
        var color = setter.color("color", TINT);
        setter.does(game -> lights(game).setColor(changed.get(), color.get()));

        var getter = api.function("get_local_light_color", "Returns the colour of a light.");
        var read = light(getter);
        getter.returnsHandle("color", COLOR, TINT, game -> lights(game).color(read.get()));
    }

    private static void intensity(Topic<Game> api) {
        var setter =
                api.function("set_local_light_intensity", "Sets how bright a light is. A value below 0 counts as 0.");
        var changed = light(setter);
        var intensity = setter.number("intensity", INTENSITY);
        setter.does(game -> lights(game).setIntensity(changed.get(), intensity.get()));

        var getter = api.function("get_local_light_intensity", "Returns how bright a light is.");
        var read = light(getter);
        getter.returnsNumber(
                "intensity", "The intensity, in candela.", game -> lights(game).intensity(read.get()));
    }

    private static void range(Topic<Game> api) {
        var setter =
                api.function("set_local_light_range", "Sets how far a light reaches. A short range is faster to draw.");
        var changed = light(setter);
        var range = setter.number("range", RANGE);
        setter.does(game -> lights(game).setRange(changed.get(), range.get()));

        var getter = api.function("get_local_light_range", "Returns how far a light reaches.");
        var read = light(getter);
        getter.returnsNumber("range", RANGE, game -> lights(game).range(read.get()));
    }

    private static void cone(Topic<Game> api) {
        var setter = api.function(
                "set_local_light_cone", "Sets how wide a spot light shines. By default the angles are 0 and 45.");
        var changed = spot(setter);
        var inner = setter.number("inner", INNER);
        var outer = setter.number("outer", OUTER);
        setter.does(game -> lights(game).setCone(changed.get(), inner.get(), outer.get()));

        var getter = api.function("get_local_light_cone", "Returns how wide a spot light shines.");
        var read = spot(getter);
        getter.results().number("inner", INNER).number("outer", OUTER);
        getter.returns(game -> Results.numbers(
                lights(game).innerAngle(read.get()), lights(game).outerAngle(read.get())));
    }

    private static void enabled(Topic<Game> api) {
        var setter = api.function("set_local_light_enabled", "Switches a light on or off. A new light is on.");
        var changed = light(setter);
        var enabled = setter.bool("enabled", "True for on.");
        setter.does(game -> lights(game).setEnabled(changed.get(), enabled.get()));

        var getter = api.function("is_local_light_enabled", "Returns whether a light is on.");
        var read = light(getter);
        getter.returnsBoolean(
                "enabled", "True if it is on.", game -> lights(game).isEnabled(read.get()));
    }

    private static void spotShadows(Topic<Game> api) {
        var setter = api.function(
                "set_local_light_shadows", "Sets whether a spot light casts shadows. By default it does not.");
        var changed = spot(setter);
        var casts = setter.bool("shadows", "True for shadows.");
        setter.does(game -> lights(game).setShadows(changed.get(), casts.get()));

        var getter = api.function("has_local_light_shadows", "Returns whether a light casts shadows.");
        var read = light(getter);
        getter.returnsBoolean(
                "shadows", "True if it does.", game -> lights(game).hasShadows(read.get()));
    }

    private static void sunShadows(Topic<Game> api) {
        ShadowSettings usual = ShadowSettings.DEFAULT;
        Options table = api.options("ShadowOptions", "How shadows are drawn.");
        Option distance = table.number(
                        "distance", "How far from the camera shadows reach, in world units. 0 fits that to the scene.")
                .orElse(usual.distance());
        Option resolution = table.integer(
                        "resolution",
                        "The width of each shadow map, from 256 to 4,096 texels. A spot light's map is half as wide.")
                .orElse(usual.resolution());
        Option billboards =
                table.bool("billboards", "Whether billboards cast shadows.").orElse(usual.billboards());
        var enable = api.function("enable_shadows", "Makes the directional light cast shadows, and turns lighting on.");
        enable.options("options", table, "The reach and the sharpness.").orEmpty();
        enable.does(game -> lights(game)
                .enableShadows(usual.withDistance(distance.number())
                        .withResolution(resolution.integer())
                        .withBillboards(billboards.bool())));

        api.function("disable_shadows", "Turns the shadows of the directional light off. Spot lights keep theirs.")
                .does(game -> lights(game).disableShadows());
        api.function("are_shadows_enabled", "Returns whether the directional light casts shadows.")
                .returnsBoolean(
                        "enabled",
                        "True after `enable_shadows`.",
                        game -> lights(game).areShadowsEnabled());
    }

    private static void modelShadows(Topic<Game> api) {
        var function = api.function(
                "set_model_casts_shadow",
                "Sets whether a model casts a shadow, in the whole frame. By default it does. Shadows fall on it either way.");
        var model = function.handle("model", MODEL, "The model.");
        var casts = function.bool("casts", "False for no shadow.");
        function.does(game -> game.services().models().setCastsShadow(model.get(), casts.get()));
    }

    private static HandleArgument light(Declaration<Game> function) {
        return function.handle("light", LIGHT, "A point light or a spot light.");
    }

    private static HandleArgument spot(Declaration<Game> function) {
        return function.handle("light", LIGHT, "A spot light.");
    }

    private static Lights lights(Game game) {
        return game.services().lights();
    }
}
