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
                        "Sets this frame's background, wherever it is called. Without it the background is black.")
                .color("color")
                .does((game, args) -> game.services().commands().clear(args.handle(1)));
        api.constants("COLOR_", Palette.class, Palette::color, "Built-in colours, with raylib's values:");
        return api;
    }

    private static int channel(CheckedArguments args, int index) {
        return Math.round(args.real(index));
    }
}
