package dev.rille.runtime.text.internal;

import dev.rille.runtime.text.internal.device.FontFace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A source of glyphs, with those and the kerning that have been looked up in it. Lengths are in its own units: ems for
 * an {@link OutlineTypeface}, and pixels for a {@link GridTypeface}.
 */
public abstract class Typeface {
    /** Below this, text needs nothing more than pair kerning. */
    static final int SIMPLE_LIMIT = 0x250;

    private static final int PAGE_BITS = 8;

    private final float lineHeight;
    private final float ascent;
    private final float descent;
    private final @Nullable Glyph[] @Nullable [] pages = new Glyph[(Character.MAX_CODE_POINT >> PAGE_BITS) + 1][];
    private final float[] @Nullable [] kerning = new float[SIMPLE_LIMIT][];

    /** A character's shape, and how far it moves the pen. The index 0 means that the font lacks it. */
    record Glyph(int index, float advance) {}

    Typeface(float lineHeight, float ascent, float descent) {
        this.lineHeight = lineHeight;
        this.ascent = ascent;
        this.descent = descent;
    }

    abstract Glyph findGlyph(int codePoint);

    abstract void shape(String run, boolean rightToLeft, FontFace.ShapeSink sink);

    /** Frees what the collector would not. */
    void close() {}

    final float lineHeight() {
        return lineHeight;
    }

    /** The distance from the top of a line to its baseline. */
    final float ascent() {
        return ascent;
    }

    final float descent() {
        return descent;
    }

    final Glyph glyph(int codePoint) {
        @Nullable Glyph[] page = pages[codePoint >> PAGE_BITS];
        Glyph known = page == null ? null : page[codePoint & ((1 << PAGE_BITS) - 1)];
        return known != null ? known : lookUp(codePoint);
    }

    private Glyph lookUp(int codePoint) {
        @Nullable Glyph[] page = pages[codePoint >> PAGE_BITS];
        if (page == null) {
            page = new Glyph[1 << PAGE_BITS];
            pages[codePoint >> PAGE_BITS] = page;
        }
        Glyph glyph = findGlyph(codePoint);
        page[codePoint & ((1 << PAGE_BITS) - 1)] = glyph;
        return glyph;
    }

    /** How much nearer or farther two simple characters stand than their advance says. */
    final float kerning(char left, char right) {
        float[] row = kerning[left];
        return row == null || Float.isNaN(row[right]) ? rememberKerning(left, right) : row[right];
    }

    private float rememberKerning(char left, char right) {
        float[] row = kerning[left];
        if (row == null) {
            row = new float[SIMPLE_LIMIT];
            Arrays.fill(row, Float.NaN);
            kerning[left] = row;
        }
        row[right] = findKerning(left, right);
        return row[right];
    }

    abstract float findKerning(char left, char right);
}
