package dev.rille.runtime.text;

import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleBits;
import org.joml.Vector2f;

/** Fonts. A size is the height of a line in pixels, and text is sharp at whatever size it is drawn. */
public interface Fonts {
    /** The built-in font, Roboto. It cannot be destroyed. */
    long DEFAULT = HandleBits.first(HandleKind.FONT);

    /** Loads a TTF, OTF, TTC or WOFF file, or the default font if that fails. The same path and size give the same handle. */
    long load(String path, float size);

    /** Ends a handle. */
    void destroy(long font);

    /** The size that the font was loaded with, which is 20 for the default font. */
    float size(long font);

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

    /** Adds a font to take glyphs from that this one lacks. The default font always comes last. */
    void addFallback(long font, long fallback);
}
