package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.FONT;

import dev.rille.lua.internal.api.CheckedArguments;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.text.Fonts;
import dev.rille.runtime.text.TextAlign;
import java.util.List;
import org.joml.Vector2f;

final class TextBindings {
    private static final List<TextAlign> ALIGNMENTS = List.of(TextAlign.values());

    private TextBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>("Text");
        api.function("load_font", "Loads a TTF, OTF, TTC or WOFF font. The same path and size give the same handle.")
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
        api.function(
                        "draw_text_box",
                        "Draws text wrapped and aligned within a width. With a width of 0 it is aligned about x.")
                .handle(FONT)
                .string("text")
                .number("x", "y", "width")
                .integer("align")
                .optional()
                .number("size")
                .optional()
                .number("spacing")
                .orElse(1)
                .color("color")
                .does((game, args) -> game.services()
                        .fonts()
                        .drawWrapped(
                                args.handle(1),
                                args.characters(2),
                                args.real(3),
                                args.real(4),
                                args.real(5),
                                args.choice(6, ALIGNMENTS),
                                size(game, args, 7),
                                args.real(8),
                                args.handle(9)));
        Vector2f measured = new Vector2f();
        api.function("measure_text", "The size of the text as it would be drawn, wrapped if a width is given.")
                .handle(FONT)
                .string("text")
                .number("size")
                .optional()
                .number("spacing")
                .orElse(1)
                .number("wrap_width")
                .optional()
                .returns()
                .number("width", "height")
                .gives((game, args) -> {
                    game.services()
                            .fonts()
                            .measure(
                                    args.handle(1),
                                    args.characters(2),
                                    size(game, args, 3),
                                    args.real(4),
                                    args.real(5),
                                    measured);
                    return Results.numbers(measured.x, measured.y);
                });
        api.function("add_font_fallback", "Adds a font to take the glyphs from that this one lacks.")
                .handle(FONT)
                .handle("fallback", FONT)
                .does((game, args) -> game.services().fonts().addFallback(args.handle(1), args.handle(2)));
        api.choices("ALIGN_", TextAlign.class, "Alignments:");
        api.constant("FONT_DEFAULT", Fonts.DEFAULT, "The built-in font, Roboto, of size 20:");
        return api;
    }

    private static float size(Game game, CheckedArguments args, int index) {
        return args.isGiven(index) ? args.real(index) : game.services().fonts().size(args.handle(1));
    }
}
