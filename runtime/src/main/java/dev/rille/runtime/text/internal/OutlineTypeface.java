package dev.rille.runtime.text.internal;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.LoadException;
import dev.rille.runtime.text.internal.device.FontEngine;
import dev.rille.runtime.text.internal.device.FontFace;
import dev.rille.runtime.text.internal.device.GlyphBitmap;
import dev.rille.runtime.text.internal.device.UnusableFontException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** An open TTF or OTF file, whose glyphs are smooth at any size. */
public final class OutlineTypeface extends Typeface {
    /** Larger text is scaled up from this size. */
    public static final int MAX_EM_PIXELS = 512;

    private final FontFace face;
    private final @Nullable PixelTypeface[] pixelated = new PixelTypeface[MAX_EM_PIXELS + 1];

    private OutlineTypeface(FontFace face) {
        super(face.lineHeight(), face.ascent(), face.lineHeight() - face.ascent());
        this.face = face;
    }

    static OutlineTypeface open(FontEngine engine, String path, byte[] bytes) {
        if (UnsupportedFonts.unpacksPastTheLimit(ByteBuffer.wrap(bytes))) {
            throw new LoadException(
                    path,
                    "unpacked, the font is larger than the limit of " + (AssetFiles.MAX_FILE_BYTES >> 20) + " MB");
        }
        try {
            return new OutlineTypeface(engine.open(bytes));
        } catch (UnusableFontException e) {
            throw new LoadException(path, UnsupportedFonts.explain(e, path, ByteBuffer.wrap(bytes)), e);
        }
    }

    /** This font with no antialiasing, at so many pixels to the em. */
    PixelTypeface pixelated(int emPixels) {
        PixelTypeface known = pixelated[emPixels];
        if (known == null) {
            known = new PixelTypeface(this, face, emPixels, face.pixelMetrics(emPixels));
            pixelated[emPixels] = known;
        }
        return known;
    }

    @Override
    Glyph findGlyph(int codePoint) {
        int index = face.glyphOf(codePoint);
        return new Glyph(index, face.advance(index));
    }

    @Override
    float findKerning(char left, char right) {
        float[] width = {0};
        face.shape(new String(new char[] {left, right}), false, (glyph, source, x, y, advance) -> width[0] += advance);
        return width[0] - glyph(left).advance() - glyph(right).advance();
    }

    @Override
    void shape(String run, boolean rightToLeft, FontFace.ShapeSink sink) {
        face.shape(run, rightToLeft, sink);
    }

    /** Rasterises a glyph at so many pixels to the em, moved right by a fraction of a pixel. */
    public GlyphBitmap rasterise(int glyph, float emPixels, float shift) {
        return face.rasterise(glyph, emPixels, shift);
    }

    /** The same, grown by a radius in pixels. A hollow outline leaves out what the glyph itself covers. */
    public GlyphBitmap outline(int glyph, float emPixels, float shift, float radius, boolean hollow) {
        Coverage fill = Coverage.copyOf(face.rasterise(glyph, emPixels, shift));
        if (fill.isBlank() || fill.longestSide() > 4 * MAX_EM_PIXELS) {
            return GlyphBitmap.BLANK;
        }
        // A stroke leaves holes where it is wider than a curve is tight, as in the eye of an e.
        Coverage outline = Coverage.copyOf(face.stroke(glyph, emPixels, shift, radius));
        outline.add(fill.grown(Math.max(0, (int) radius - 1)));
        if (hollow) {
            outline.subtract(fill);
        }
        return outline.toBitmap();
    }

    @Override
    void close() {
        face.close();
    }
}
