package dev.rille.runtime.text;

import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleBits;
import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector3f;

/**
 * Fonts. A size is the height of a line in pixels, except that for a font from {@link #loadPixel} it is the em. A position
 * in a text is an index of a {@code char}.
 */
public interface Fonts {
    /** The built-in font, Roboto. It cannot be destroyed. */
    long DEFAULT = HandleBits.first(HandleKind.FONT);

    /**
     * Loads a TTF, OTF, TTC, WOFF or BMFont file, or the default font if that fails. The same path and size give the same
     * handle. For a file named {@code .fnt}, a size of 0 stands for its own line height.
     */
    long load(String path, float size);

    /** The size to load a font with if there is no reason for another: 0 for a file named {@code .fnt}, and else 20. */
    static float defaultSize(String path) {
        return path.regionMatches(true, path.length() - 4, ".fnt", 0, 4) ? 0 : 20;
    }

    /** Loads a TTF, OTF, TTC or WOFF file that is drawn with no antialiasing, on whole pixels. The size is the em. */
    long loadPixel(String path, float size);

    /**
     * Loads an image with one row of glyphs, for the characters in order. Columns that begin with the colour of the top
     * left pixel separate the glyphs. The font's size is the image's height.
     */
    long loadImage(String path, String characters);

    /** Loads an image with a glyph in each cell of a grid, row by row. The font's size is the height of a cell. */
    long loadGrid(String path, String characters, int cellWidth, int cellHeight);

    /** Ends a handle. */
    void destroy(long font);

    /** The size that the font was loaded with, which is 20 for the default font. */
    float size(long font);

    /** Writes the ascent above the baseline, the descent below it, and the height of a line. */
    Vector3f metrics(long font, float size, Vector3f out);

    /** Draws text from its top left corner in a style, which may have coloured spans and an outline. */
    void draw(long font, CharSequence text, float x, float y, TextStyle style);

    /** Draws text from its top left corner, with {@code spacing} extra pixels between characters. */
    void draw(long font, CharSequence text, float x, float y, float size, float spacing, long color);

    /** Draws text from its top left corner, with no extra spacing. */
    default void draw(long font, CharSequence text, float x, float y, float size, long color) {
        draw(font, text, x, y, size, 0, color);
    }

    /** The same, wrapped and aligned within a width. With a width of 0, lines are not wrapped and are aligned about x. */
    void drawWrapped(
            long font,
            CharSequence text,
            float x,
            float y,
            float width,
            TextAlign align,
            float size,
            float spacing,
            long color);

    /** Writes the width and the height of the text as it would be drawn, wrapped at a width unless that is 0. */
    Vector2f measure(long font, CharSequence text, float size, float spacing, float width, Vector2f out);

    /** Returns the lines as they would be drawn, wrapped at a width unless that is 0. */
    List<String> wrap(long font, CharSequence text, float size, float spacing, float width);

    /** Returns the caret position nearest to a point, from 0 to the text's length. The point is relative to the text's x and y. */
    int caretAt(long font, CharSequence text, float x, float y, TextStyle style);

    /** Returns the position of the character that covers a point, or -1. The point is relative to the text's x and y. */
    int characterAt(long font, CharSequence text, float x, float y, TextStyle style);

    /**
     * Writes the x of a caret before a character, the y of the top of its line, and the character's width. The width is
     * negative in right-to-left text, and 0 at the end of a line. An index outside the text counts as its start or end.
     */
    Vector3f position(long font, CharSequence text, int index, TextStyle style, Vector3f out);

    /** Adds a font to take glyphs from that this one lacks. The default font always comes last. */
    void addFallback(long font, long fallback);
}
