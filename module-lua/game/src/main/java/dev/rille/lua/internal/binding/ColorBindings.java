package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.color.Colors;
import dev.rille.runtime.color.Palette;
import dev.rille.runtime.handle.HandleKind;

final class ColorBindings {
    private ColorBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Colours");
        api.function("rgba", "A colour that needs no destroy. Channels are clamped to 0 to 255.")
                .number("r", "g", "b", "a")
                .orElse(255)
                .returns()
                .handle(HandleKind.COLOR)
                .gives((game, args) -> Results.handle(
                        Colors.rgba(channel(args, 1), channel(args, 2), channel(args, 3), channel(args, 4))));
        api.function("hsv", "A colour from a hue in degrees, and a saturation and a value from 0 to 1.")
                .number("hue", "saturation", "value", "a")
                .orElse(255)
                .returns()
                .handle(HandleKind.COLOR)
                .gives((game, args) ->
                        Results.handle(Colors.hsv(args.number(1), args.number(2), args.number(3), channel(args, 4))));
        api.function("hex_color", "A colour from text such as \"#f80\", \"ff8800\" or \"#ff880080\".")
                .string("text")
                .returns()
                .handle(HandleKind.COLOR)
                .gives((game, args) -> Results.handle(Colors.hex(args.text(1))));
        api.function("blend_colors", "The colour that is a share, from 0 to 1, of the way between two.")
                .handle("from", HandleKind.COLOR)
                .handle("to", HandleKind.COLOR)
                .number("share")
                .returns()
                .handle(HandleKind.COLOR)
                .gives((game, args) ->
                        Results.handle(game.services().colors().blend(args.handle(1), args.handle(2), args.number(3))));
        api.function("get_color_channels", "A colour's channels.")
                .color("color")
                .returns()
                .integer("r", "g", "b", "a")
                .gives((game, args) -> {
                    int packed = game.services().colors().packed(args.handle(1));
                    return Results.numbers(packed >>> 24, (packed >> 16) & 255, (packed >> 8) & 255, packed & 255);
                });
        api.function("create_color", "Creates a colour handle.")
                .number("r", "g", "b", "a")
                .orElse(255)
                .returns()
                .handle(HandleKind.COLOR)
                .gives((game, args) -> Results.handle(game.services()
                        .colors()
                        .create(channel(args, 1), channel(args, 2), channel(args, 3), channel(args, 4))));
        api.function("destroy_color", "Ends a colour from create_color. Other colours are left as they are.")
                .handle(HandleKind.COLOR)
                .does((game, args) -> game.services().colors().destroy(args.handle(1)));
        api.function(
                        "clear",
                        "Sets this frame's background, wherever it is called. Without it that is black. In a canvas, it fills the canvas.")
                .color("color")
                .does((game, args) -> game.services().drawState().clear(args.handle(1)));
        api.constants("COLOR_", Palette.class, Palette::color, "Built-in colours, with raylib's values:");
        return api;
    }

    private static int channel(CheckedArguments args, int index) {
        return Math.round(args.real(index));
    }
}
