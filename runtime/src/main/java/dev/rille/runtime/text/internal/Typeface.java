package dev.rille.runtime.text.internal;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.LoadException;
import dev.rille.runtime.text.internal.device.FontEngine;
import dev.rille.runtime.text.internal.device.FontFace;
import dev.rille.runtime.text.internal.device.GlyphBitmap;
import dev.rille.runtime.text.internal.device.UnusableFontException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** An open font file, with the glyphs and the kerning that have been looked up in it. */
public final class Typeface implements AutoCloseable {
    /** Below this, text needs nothing more than pair kerning. */
    static final int SIMPLE_LIMIT = 0x250;

    private static final int PAGE_BITS = 8;

    private final FontFace face;
    private final float lineHeight;
    private final float ascent;
    private final @Nullable Glyph[] @Nullable [] pages = new Glyph[(Character.MAX_CODE_POINT >> PAGE_BITS) + 1][];
    private final float[] @Nullable [] kerning = new float[SIMPLE_LIMIT][];

    /** A character's shape, and how far it moves the pen in ems. The index 0 means that the font lacks it. */
    record Glyph(int index, float advance) {}

    Typeface(FontEngine engine, String path, byte[] bytes) {
        if (UnsupportedFonts.unpacksPastTheLimit(ByteBuffer.wrap(bytes))) {
            throw new LoadException(
                    path,
                    "unpacked, the font is larger than the limit of " + (AssetFiles.MAX_FILE_BYTES >> 20) + " MB");
        }
        try {
            face = engine.open(bytes);
        } catch (UnusableFontException e) {
            throw new LoadException(path, UnsupportedFonts.explain(e, ByteBuffer.wrap(bytes)), e);
        }
        lineHeight = face.lineHeight();
        ascent = face.ascent();
    }

    /** In ems. */
    float lineHeight() {
        return lineHeight;
    }

    /** The distance from the top of a line to its baseline, in ems. */
    float ascent() {
        return ascent;
    }

    void shape(String run, boolean rightToLeft, FontFace.ShapeSink sink) {
        face.shape(run, rightToLeft, sink);
    }

    Glyph glyph(int codePoint) {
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
        int index = face.glyphOf(codePoint);
        Glyph glyph = new Glyph(index, face.advance(index));
        page[codePoint & ((1 << PAGE_BITS) - 1)] = glyph;
        return glyph;
    }

    /** How much nearer or farther two simple characters stand than their advance says, in ems. */
    float kerning(char left, char right) {
        float[] row = kerning[left];
        return row == null || Float.isNaN(row[right]) ? measureKerning(left, right) : row[right];
    }

    private float measureKerning(char left, char right) {
        float[] row = kerning[left];
        if (row == null) {
            row = new float[SIMPLE_LIMIT];
            Arrays.fill(row, Float.NaN);
            kerning[left] = row;
        }
        float[] width = {0};
        face.shape(new String(new char[] {left, right}), false, (glyph, x, y, advance) -> width[0] += advance);
        row[right] = width[0] - glyph(left).advance() - glyph(right).advance();
        return row[right];
    }

    /** Rasterises a glyph at so many pixels to the em, moved right by a fraction of a pixel. */
    public GlyphBitmap rasterise(int glyph, float emPixels, float shift) {
        return face.rasterise(glyph, emPixels, shift);
    }

    @Override
    public void close() {
        face.close();
    }
}
