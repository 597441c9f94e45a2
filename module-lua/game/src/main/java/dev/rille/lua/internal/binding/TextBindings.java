package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.FONT;

import dev.rille.lua.internal.api.Choices;
import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.NumberArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.StringArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueType;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.text.Fonts;
import dev.rille.runtime.text.TextAlign;
import org.joml.Vector2f;

final class TextBindings {
    private static final String EXAMPLE = """
            function draw()
              local width, height = measure_text(FONT_DEFAULT, "Game over", 48)
              draw_rectangle(20, 20, width, height, COLOR_MAROON)
              draw_text(FONT_DEFAULT, "Game over", 20, 20, 48)
              draw_text_box(FONT_DEFAULT, "Long text wraps to fit the width of its box.", 300, 200, 200, ALIGN_CENTER)
            end
            """;

    static final String SIZE = "The line height in pixels, or the em for a font from `load_pixel_font`.";
    static final String SPACING = "The extra space between characters, in pixels.";
    static final Choices<TextAlign> ALIGNMENTS = new Choices<>("ALIGN_", TextAlign.class);

    private TextBindings() {}

    static Topic<Game> declare() {
        Topic<Game> api = new Topic<>(
                "text",
                "Text",
                "Text is UTF-8. A font's size is the height of one line in pixels, or the em for a font from `load_pixel_font`. Any font can be drawn at any size.");
        api.seeAlso("Text", "text.md");
        api.example(EXAMPLE);
        FontBindings.declare(api);
        drawText(api);
        drawTextBox(api);
        measureText(api);
        wrapText(api);
        new StyledTextBindings(api).declare();
        api.constants(ALIGNMENTS, "The ways to align lines of text, for `draw_text_box`.");
        api.constant("FONT_DEFAULT", Fonts.DEFAULT, "The built-in font: Roboto, with a size of 20.");
        return api;
    }

    private static void drawText(Topic<Game> api) {
        var function = api.function("draw_text", "Draws text.");
        var font = font(function);
        var text = text(function);
        var at = function.vector2("x", "y", "The text's top left corner, in pixels.");
        var size = size(function);
        var spacing = spacing(function);
        var color = function.color("color", "The text's colour.");
        function.does(game -> fonts(game)
                .draw(
                        font.get(),
                        text.characters(),
                        at.x(),
                        at.y(),
                        sizeOf(game, font, size),
                        spacing.get(),
                        color.get()));
    }

    private static void drawTextBox(Topic<Game> api) {
        var function = api.function("draw_text_box", "Draws text that is wrapped and aligned inside a box.");
        var font = font(function);
        var text = text(function);
        var at = function.vector2("x", "y", "The box's top left corner, in pixels.");
        var width = function.number(
                "width", "The box's width, in pixels. With 0, lines are not wrapped and are aligned about `x`.");
        var align =
                function.choice("align", ALIGNMENTS, "An `ALIGN_` constant.").orElse(TextAlign.LEFT);
        var size = size(function);
        var spacing = spacing(function);
        var color = function.color("color", "The text's colour.");
        function.does(game -> fonts(game)
                .drawWrapped(
                        font.get(),
                        text.characters(),
                        at.x(),
                        at.y(),
                        width.get(),
                        align.get(),
                        sizeOf(game, font, size),
                        spacing.get(),
                        color.get()));
    }

    private static void measureText(Topic<Game> api) {
        var function = api.function("measure_text", "Returns the size that text would have if it were drawn.");
        var font = font(function);
        var text = text(function);
        var size = size(function);
        var spacing = spacing(function);
        var wrapWidth = function.number(
                        "wrap_width", "The width at which lines wrap, in pixels. With 0 they do not wrap.")
                .orElse(0);
        Vector2f measured = new Vector2f();
        function.results().number("width height", "The text's size, in pixels.");
        function.returns(game -> {
            fonts(game)
                    .measure(
                            font.get(),
                            text.characters(),
                            sizeOf(game, font, size),
                            spacing.get(),
                            wrapWidth.get(),
                            measured);
            return Results.numbers(measured.x, measured.y);
        });
    }

    private static void wrapText(Topic<Game> api) {
        var function = api.function("wrap_text", "Returns the lines that `draw_text_box` would draw.");
        var font = font(function);
        var text = text(function);
        var width = function.number("width", "The width at which lines wrap, in pixels. With 0 they do not wrap.");
        var size = size(function);
        var spacing = spacing(function);
        function.results()
                .value(
                        ValueType.TABLE,
                        "lines",
                        "A list of strings, without the line ends and the spaces at which they wrap.");
        function.returns(game -> {
            Table lines = new Table();
            fonts(game)
                    .wrap(font.get(), text.characters(), sizeOf(game, font, size), spacing.get(), width.get())
                    .forEach(line -> lines.rawset(lines.rawlen() + 1, LuaText.of(line)));
            return lines;
        });
    }

    static HandleArgument font(Declaration<Game> function) {
        return function.handle("font", FONT, "The font, such as `FONT_DEFAULT`.");
    }

    private static StringArgument text(Declaration<Game> function) {
        return function.string("text", "The text, in UTF-8. It may have several lines.");
    }

    static NumberArgument size(Declaration<Game> function) {
        return function.number("size", SIZE).optional("the font's own size");
    }

    private static NumberArgument spacing(Declaration<Game> function) {
        return function.number("spacing", SPACING).orElse(1);
    }

    static float sizeOf(Game game, HandleArgument font, NumberArgument size) {
        return size.isGiven() ? size.get() : fonts(game).size(font.get());
    }

    private static Fonts fonts(Game game) {
        return game.services().fonts();
    }
}
