package dev.rille.runtime.text.internal;

import dev.rille.runtime.text.internal.bitmap.GlyphPicture;

/** A typeface whose glyphs are pictures of one size. Enlarging them enlarges their pixels. */
public abstract class GridTypeface extends Typeface {
    /** In the typeface's own pixels. */
    public static final int WIDEST_OUTLINE = 16;

    GridTypeface(int lineHeight, int ascent, int descent) {
        super((float) lineHeight, (float) ascent, (float) descent);
    }

    public abstract GlyphPicture picture(int glyph);

    /** Tells whether the glyphs have antialiased edges. */
    public abstract boolean isSmooth();

    /** Tells whether this goes out of use with a typeface that was loaded. */
    public abstract boolean comesFrom(Typeface loaded);

    /** The white pixels around a glyph. A hollow outline leaves out what the glyph itself covers. */
    public final GlyphPicture outline(int glyph, int radius, boolean hollow) {
        Coverage fill = Coverage.ofAlpha(picture(glyph));
        if (fill.isBlank()) {
            return GlyphPicture.BLANK;
        }
        Coverage outline = fill.grown(radius);
        if (hollow) {
            outline.subtract(fill);
        }
        return outline.toPicture();
    }
}
