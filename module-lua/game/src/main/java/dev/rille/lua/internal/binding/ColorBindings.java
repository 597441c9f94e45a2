package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.COLOR;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.NumberArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.Vector3Argument;
import dev.rille.runtime.color.Colors;
import dev.rille.runtime.color.Palette;

final class ColorBindings {
    private static final String EXAMPLE = """
            function draw()
              clear(hex_color("#202040"))
              draw_circle(200, 300, 80, rgba(255, 128, 0))
              draw_circle(400, 300, 80, hsv(60 * get_time(), 1, 1))
              draw_circle(600, 300, 80, blend_colors(COLOR_RED, COLOR_BLUE, 0.5))
            end
            """;

    private static final String VALUE = "The colour. It does not need to be destroyed.";

    private ColorBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "colors",
                "Colours",
                "A colour is a handle. Use a built-in colour, or make one with `rgba`, `hsv` or `hex_color`. Those never need to be destroyed.");
        api.seeAlso("2D", "2d.md");
        api.example(EXAMPLE);
        rgba(api);
        hsv(api);
        hexColor(api);
        blendColors(api);
        getColorChannels(api);
        getColorHsv(api);
        createColor(api);
        destroyColor(api);
        clear(api);
        api.constants("COLOR_", Palette.class, Palette::color, "The built-in colours, which have raylib's values.");
        return api;
    }

    private static void rgba(Topic<Game> api) {
        var function = api.function(
                "rgba",
                "Returns a colour from its red, green, blue and alpha channels. Each is rounded, and clamped to its range.");
        var rgb = rgb(function);
        var alpha = alpha(function);
        function.returnsHandle(
                "color",
                COLOR,
                VALUE,
                game -> Colors.rgba(
                        Math.round(rgb.x()), Math.round(rgb.y()), Math.round(rgb.z()), Math.round(alpha.get())));
    }

    private static void hsv(Topic<Game> api) {
        var function = api.function("hsv", "Returns a colour from its hue, saturation and value.");
        var hue = function.number("hue", "The hue in degrees, which wraps around. 0 is red, 120 green and 240 blue.");
        var saturation = function.number("saturation", "From 0 for grey to 1 for the full colour.");
        var value = function.number("value", "From 0 for black to 1 for full brightness.");
        var alpha = alpha(function);
        function.returnsHandle(
                "color",
                COLOR,
                VALUE,
                game -> Colors.hsv(hue.exact(), saturation.exact(), value.exact(), Math.round(alpha.get())));
    }

    private static void hexColor(Topic<Game> api) {
        var function = api.function("hex_color", "Returns a colour from hexadecimal text.");
        var text = function.string(
                "text",
                "3, 4, 6 or 8 digits with an optional `#`, such as `\"#f80\"`, `\"ff8800\"` or `\"#ff880080\"`. Alpha comes last.");
        function.returnsHandle("color", COLOR, VALUE, game -> Colors.hex(text.get()));
    }

    private static void blendColors(Topic<Game> api) {
        var function = api.function("blend_colors", "Returns a colour between two others.");
        var from = function.handle("from", COLOR, "The colour at a share of 0.");
        var to = function.handle("to", COLOR, "The colour at a share of 1.");
        var share = function.number("share", "How far to go from one colour to the other. It is clamped to 0 to 1.");
        function.returnsHandle("color", COLOR, VALUE, game -> colors(game).blend(from.get(), to.get(), share.exact()));
    }

    private static void getColorChannels(Topic<Game> api) {
        var function = api.function("get_color_channels", "Returns a colour's red, green, blue and alpha channels.");
        var color = function.color("color", "The colour to read.");
        function.results().integer("r g b a", "The channels, each from 0 to 255.");
        function.returns(game -> {
            int packed = colors(game).packed(color.get());
            return Results.numbers(packed >>> 24, (packed >> 16) & 255, (packed >> 8) & 255, packed & 255);
        });
    }

    private static void getColorHsv(Topic<Game> api) {
        var function = api.function(
                "get_color_hsv", "Returns a colour's hue, saturation, value and alpha, as `hsv` takes them.");
        var color = function.color("color", "The colour to read.");
        function.results().number("hue", "The hue, from 0 to just below 360 degrees. It is 0 for a grey.");
        function.results().number("saturation value", "Each is from 0 to 1.");
        function.results().integer("a", "The alpha channel, from 0 to 255.");
        function.returns(game -> {
            int packed = colors(game).packed(color.get());
            int r = packed >>> 24;
            int g = (packed >> 16) & 255;
            int b = (packed >> 8) & 255;
            int most = Math.max(r, Math.max(g, b));
            double range = most - Math.min(r, Math.min(g, b));
            double sector = most == r ? (g - b) / range + 6 : most == g ? (b - r) / range + 2 : (r - g) / range + 4;
            return range == 0
                    ? Results.numbers(0, 0, most / 255.0, packed & 255)
                    : Results.numbers(60 * (sector % 6), range / most, most / 255.0, packed & 255);
        });
    }

    private static void createColor(Topic<Game> api) {
        var function = api.function(
                "create_color",
                "Creates a colour that exists until `destroy_color`. Most games can use `rgba` instead.");
        var rgb = rgb(function);
        var alpha = alpha(function);
        function.returnsHandle(
                "color",
                COLOR,
                "The new colour.",
                game -> colors(game)
                        .create(
                                Math.round(rgb.x()),
                                Math.round(rgb.y()),
                                Math.round(rgb.z()),
                                Math.round(alpha.get())));
    }

    private static void destroyColor(Topic<Game> api) {
        var function = api.function(
                "destroy_color", "Destroys a colour that `create_color` created. It has no effect on other colours.");
        var color = function.handle("color", COLOR, "The colour to destroy.");
        function.does(game -> colors(game).destroy(color.get()));
    }

    private static void clear(Topic<Game> api) {
        var function = api.function(
                "clear",
                "Sets this frame's background colour, wherever in the frame you call it. A frame without this call has a black background. After `begin_canvas`, it fills the canvas instead.");
        var color = function.color("color", "The colour to fill with.");
        function.does(game -> game.services().drawState().clear(color.get()));
    }

    private static Vector3Argument rgb(Declaration<Game> function) {
        return function.vector3("r", "g", "b", "The red, green and blue channels, each from 0 to 255.");
    }

    private static NumberArgument alpha(Declaration<Game> function) {
        return function.number("a", "The alpha channel, from 0 for transparent to 255 for opaque.")
                .orElse(255);
    }

    private static Colors colors(Game game) {
        return game.services().colors();
    }
}
