package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.COLOR;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.HandleArgument;
import dev.rille.lua.internal.api.Option;
import dev.rille.lua.internal.api.Options;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.Topic;
import dev.rille.lua.internal.api.ValueArgument;
import dev.rille.runtime.color.Palette;
import dev.rille.runtime.text.Fonts;
import dev.rille.runtime.text.TextAlign;
import dev.rille.runtime.text.TextStyle;
import org.joml.Vector2f;
import org.joml.Vector3f;
import org.luaj.vm2.LuaValue;

/** The functions that take coloured spans and a table of style. */
final class StyledTextBindings {
    private final Topic<Game> api;
    private final Options options;
    private final Option size;
    private final Option spacing;
    private final Option width;
    private final Option align;
    private final Option color;
    private final Option outline;
    private final Option outlineColor;

    private final TextStyle style = new TextStyle();
    private final StyledText styled = new StyledText();

    StyledTextBindings(Topic<Game> api) {
        this.api = api;
        options = api.options("TextStyle", "How a text is laid out and coloured.");
        size = options.number("size", TextBindings.SIZE).optional("the font's own size");
        spacing = options.number("spacing", TextBindings.SPACING).orElse(1);
        width = options.number(
                        "width",
                        "The width to wrap and align lines in, in pixels. With 0, lines are not wrapped and are aligned about `x`.")
                .orElse(0);
        align = options.integer("align", "An `ALIGN_` constant.").orElse(TextBindings.ALIGNMENTS, TextAlign.LEFT);
        color = options.handle("color", COLOR, "The text's colour. It also tints the colours in a list.")
                .orElse(0, "COLOR_WHITE");
        outline = options.number("outline", "The outline's thickness, in pixels. It takes no room in the layout.")
                .orElse(0);
        outlineColor = options.handle("outline_color", COLOR, "The outline's colour.")
                .orElse(Palette.BLACK.color(), "COLOR_BLACK");
    }

    void declare() {
        drawStyledText();
        measureStyledText();
        getTextIndex();
        getTextPosition();
    }

    private void drawStyledText() {
        var function = api.function("draw_styled_text", "Draws text that may have several colours and an outline.");
        var font = TextBindings.font(function);
        var text = text(function);
        var at = function.vector2("x", "y", "The text's top left corner, in pixels.");
        style(function);
        function.does(game -> fonts(game).draw(font.get(), read(game, font, text), at.x(), at.y(), style));
    }

    private void measureStyledText() {
        var function = api.function(
                "measure_styled_text",
                "Returns the size that `draw_styled_text` would give a text, without its outline.");
        var font = TextBindings.font(function);
        var text = text(function);
        style(function);
        Vector2f measured = new Vector2f();
        function.results().number("width height", "The text's size, in pixels.");
        function.returns(game -> {
            CharSequence characters = read(game, font, text);
            fonts(game).measure(font.get(), characters, style.size(), style.spacing(), style.width(), measured);
            return Results.numbers(measured.x, measured.y);
        });
    }

    private void getTextIndex() {
        var function = api.function(
                "get_text_index",
                "Returns the place in a text that is at a point, as byte positions for `string.sub`.");
        var font = TextBindings.font(function);
        var text = text(function);
        var at = function.vector2("x", "y", "The point, in pixels from the position at which the text is drawn.");
        style(function);
        function.results()
                .integer(
                        "caret",
                        "The position that the nearest caret stands before, from 1 to the text's length plus 1.")
                .integer("character", "The first byte of the character that covers the point, or nil if none does.")
                .orNil();
        function.returns(game -> {
            CharSequence characters = read(game, font, text);
            int caret = fonts(game).caretAt(font.get(), characters, at.x(), at.y(), style);
            int character = fonts(game).characterAt(font.get(), characters, at.x(), at.y(), style);
            return LuaValue.varargsOf(
                    LuaValue.valueOf(styled.positionOf(caret)),
                    character < 0 ? LuaValue.NIL : LuaValue.valueOf(styled.positionOf(character)));
        });
    }

    private void getTextPosition() {
        var function = api.function("get_text_position", "Returns where a character of a text is drawn.");
        var font = TextBindings.font(function);
        var text = text(function);
        var index = function.integer(
                "index", "The position of any byte of the character, from 1. Past the last byte is the text's end.");
        style(function);
        Vector3f found = new Vector3f();
        function.results()
                .number(
                        "x y",
                        "The top of a caret before the character, in pixels from the position at which the text is drawn.")
                .number(
                        "width",
                        "The character's width. It is negative in right-to-left text, and 0 at the end of a line.");
        function.returns(game -> {
            CharSequence characters = read(game, font, text);
            fonts(game).position(font.get(), characters, styled.indexOf(index.get()), style, found);
            return Results.numbers(found.x, found.y, found.z);
        });
    }

    private static ValueArgument text(Declaration<Game> function) {
        return function.any(
                "text", "A string in UTF-8, or a list of colours and strings. A colour applies to what follows it.");
    }

    private void style(Declaration<Game> function) {
        function.options("style", options, "How the text is laid out and coloured.")
                .orEmpty();
    }

    /** Fills in the style from the current call, and returns the call's text. */
    private CharSequence read(Game game, HandleArgument font, ValueArgument text) {
        style.size(size.isGiven() ? size.number() : fonts(game).size(font.get()))
                .spacing(spacing.number())
                .width(width.number())
                .align(align.choice(TextBindings.ALIGNMENTS))
                .color(color.handle())
                .outline(outline.number())
                .outlineColor(outlineColor.handle());
        return styled.read(text, game.services().handles(), style);
    }

    private static Fonts fonts(Game game) {
        return game.services().fonts();
    }
}
