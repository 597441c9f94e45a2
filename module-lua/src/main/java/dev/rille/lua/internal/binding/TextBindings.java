package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.FONT;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.text.Fonts;
import org.luaj.vm2.Varargs;

final class TextBindings {
    private TextBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Text");
        api.function("load_font", "Loads a TTF or OTF font. The same path and size give the same handle.")
                .string("path")
                .number("size")
                .orElse(20)
                .returns()
                .handle(FONT)
                .gives((game, args) -> Results.handle(game.services().fonts().load(args.text(1), args.real(2))));
        api.function("destroy_font", "Ends a font. The default font is left as it is.")
                .handle(FONT)
                .does((game, args) -> game.services().fonts().destroy(args.handle(1)));
        api.function(
                        "draw_text",
                        "Draws UTF-8 text from its top left. Size is a line's height, by default the font's own.")
                .handle(FONT)
                .string("text")
                .number("x", "y", "size")
                .optional()
                .number("spacing")
                .orElse(1)
                .color("color")
                .does((game, args) -> game.services()
                        .fonts()
                        .draw(
                                args.handle(1),
                                args.characters(2),
                                args.real(3),
                                args.real(4),
                                size(game, args, 5),
                                args.real(6),
                                args.handle(7)));
        api.function("measure_text", "The size of the text as draw_text would draw it.")
                .handle(FONT)
                .string("text")
                .number("size")
                .optional()
                .number("spacing")
                .orElse(1)
                .returns()
                .number("width", "height")
                .gives(TextBindings::measure);
        api.constant("FONT_DEFAULT", Fonts.DEFAULT, "The built-in font, Roboto, of size 20:");
        return api;
    }

    private static float size(Game game, CheckedArguments args, int index) {
        return args.isGiven(index) ? args.real(index) : game.services().fonts().size(args.handle(1));
    }

    private static Varargs measure(Game game, CheckedArguments args) {
        Fonts fonts = game.services().fonts();
        CharSequence text = args.characters(2);
        float size = size(game, args, 3);
        return Results.numbers(
                fonts.width(args.handle(1), text, size, args.real(4)), fonts.height(args.handle(1), text, size));
    }
}
