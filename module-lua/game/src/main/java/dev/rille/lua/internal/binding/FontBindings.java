package dev.rille.lua.internal.binding;

import static dev.rille.runtime.handle.HandleKind.FONT;

import dev.rille.lua.internal.api.Declaration;
import dev.rille.lua.internal.api.NumberArgument;
import dev.rille.lua.internal.api.Results;
import dev.rille.lua.internal.api.StringArgument;
import dev.rille.lua.internal.api.Topic;
import dev.rille.runtime.text.Fonts;
import java.util.function.ToLongFunction;
import org.joml.Vector3f;

/** The functions of the text topic that load and describe fonts. */
final class FontBindings {
    static final int FONT_SIZE = 20;

    private FontBindings() {}

    static void declare(Topic<Game> api) {
        loadFont(api);
        loadPixelFont(api);
        loadImageFont(api);
        loadGridFont(api);
        destroyFont(api);
        addFontFallback(api);
        getFontMetrics(api);
    }

    private static void loadFont(Topic<Game> api) {
        var function = api.function(
                "load_font",
                "Loads a TTF, OTF, TTC, WOFF or BMFont font. Loading the same path and size again returns the same handle.");
        var path = function.string("path", "The font file's path.");
        var size = function.number(
                        "size",
                        "The line height in pixels, for calls that give no size. Without it, a `.fnt` file has its own line height.")
                .orElse(FONT_SIZE);
        returnsFont(function, game -> fonts(game).load(path.get(), sizeToLoad(path, size)));
    }

    static float sizeToLoad(StringArgument path, NumberArgument size) {
        return size.isGiven() ? size.get() : Fonts.defaultSize(path.get());
    }

    private static void loadPixelFont(Topic<Game> api) {
        var function = api.function(
                "load_pixel_font",
                "Loads a TTF, OTF, TTC or WOFF font that is drawn with no antialiasing, on whole pixels.");
        var path = function.string("path", "The font file's path.");
        var size = function.number(
                "size", "The em in pixels. Use the size that the font was made for, or a multiple of it.");
        returnsFont(function, game -> fonts(game).loadPixel(path.get(), size.get()));
    }

    private static void loadImageFont(Topic<Game> api) {
        var function = api.function(
                "load_image_font",
                "Loads a font from an image with one row of glyphs. Columns with the colour of the top left pixel separate the glyphs.");
        var path = function.string("path", "The image file's path. The image's height is the font's size.");
        var characters = function.string("characters", "The glyphs' characters from left to right, in UTF-8.");
        returnsFont(function, game -> fonts(game).loadImage(path.get(), characters.get()));
    }

    private static void loadGridFont(Topic<Game> api) {
        var function =
                api.function("load_grid_font", "Loads a font from an image with a glyph in each cell of a grid.");
        var path = function.string("path", "The image file's path.");
        var characters = function.string("characters", "The cells' characters row by row, in UTF-8.");
        var width = function.integer("cell_width", "The width of a cell, in pixels.");
        var height = function.integer("cell_height", "The height of a cell, in pixels. It is the font's size.");
        returnsFont(function, game -> fonts(game).loadGrid(path.get(), characters.get(), width.get(), height.get()));
    }

    private static void returnsFont(Declaration<Game> function, ToLongFunction<Game> load) {
        function.returnsHandle(
                "font", FONT, "The font. It looks like the default font if the file cannot be loaded.", load);
    }

    private static void destroyFont(Topic<Game> api) {
        var function = api.function("destroy_font", "Destroys a font. It has no effect on `FONT_DEFAULT`.");
        var font = function.handle("font", FONT, "The font to destroy.");
        function.does(game -> fonts(game).destroy(font.get()));
    }

    private static void addFontFallback(Topic<Game> api) {
        var function = api.function(
                "add_font_fallback",
                "Adds a fallback font, which supplies the characters that a font lacks. The default font is always the last fallback.");
        var font = TextBindings.font(function);
        var fallback = function.handle("fallback", FONT, "The font to take missing characters from.");
        function.does(game -> fonts(game).addFallback(font.get(), fallback.get()));
    }

    private static void getFontMetrics(Topic<Game> api) {
        var function = api.function("get_font_metrics", "Returns a font's ascent, descent and line height.");
        var font = TextBindings.font(function);
        var size = TextBindings.size(function);
        Vector3f metrics = new Vector3f();
        function.results()
                .number("ascent", "The distance from the top of a line down to its baseline, in pixels.")
                .number("descent", "The distance that glyphs reach below the baseline, in pixels. It is positive.")
                .number("line_height", "The distance from one line to the next, in pixels.");
        function.returns(game -> {
            fonts(game).metrics(font.get(), TextBindings.sizeOf(game, font, size), metrics);
            return Results.numbers(metrics.x, metrics.y, metrics.z);
        });
    }

    private static Fonts fonts(Game game) {
        return game.services().fonts();
    }
}
