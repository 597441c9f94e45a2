package dev.rille.runtime.text;

import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.internal.HandleBits;

/** Fonts. A size is the height of a line in pixels, and text is sharp at whatever size it is drawn. */
public interface Fonts {
    /** The built-in font, Roboto. It cannot be destroyed. */
    long DEFAULT = HandleBits.first(HandleKind.FONT);

    /** Loads a TTF or OTF file, or the default font if that fails. The same path and size give the same handle. */
    long load(String path, float size);

    /** Ends a handle. */
    void destroy(long font);

    /** The size that the font was loaded with, which is 20 for the default font. */
    float size(long font);

    /** Draws text from its top left corner, with {@code spacing} extra pixels between characters. */
    void draw(long font, CharSequence text, float x, float y, float size, float spacing, long color);

    /** The width of the longest line, as {@link #draw} would draw it. */
    float width(long font, CharSequence text, float size, float spacing);

    /** The height of all lines, as {@link #draw} would draw them. */
    float height(long font, CharSequence text, float size);
}
