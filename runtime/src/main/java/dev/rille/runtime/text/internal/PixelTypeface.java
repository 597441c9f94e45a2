package dev.rille.runtime.text.internal;

import dev.rille.runtime.text.internal.bitmap.GlyphPicture;
import dev.rille.runtime.text.internal.device.FontFace;

/** A TTF or OTF font at one size, with no antialiasing. Every length is a whole number of pixels. */
final class PixelTypeface extends GridTypeface {
    private final OutlineTypeface smooth;
    private final FontFace face;
    private final int emPixels;

    PixelTypeface(OutlineTypeface smooth, FontFace face, int emPixels, FontFace.PixelMetrics metrics) {
        super(metrics.lineHeight(), metrics.ascent(), metrics.descent());
        this.smooth = smooth;
        this.face = face;
        this.emPixels = emPixels;
    }

    private float pixels(float ems) {
        return (float) Math.round(ems * emPixels);
    }

    @Override
    Glyph findGlyph(int codePoint) {
        int index = smooth.glyph(codePoint).index();
        return new Glyph(index, (float) face.pixelAdvance(index, emPixels));
    }

    @Override
    float findKerning(char left, char right) {
        return pixels(smooth.kerning(left, right));
    }

    @Override
    void shape(String run, boolean rightToLeft, FontFace.ShapeSink sink) {
        face.shape(run, rightToLeft, (glyph, source, x, y, advance) -> {
            float kerning = pixels(advance - face.advance(glyph));
            sink.take(
                    glyph,
                    source,
                    pixels(x),
                    pixels(y),
                    advance == 0 ? 0 : face.pixelAdvance(glyph, emPixels) + kerning);
        });
    }

    @Override
    public GlyphPicture picture(int glyph) {
        return Coverage.copyOf(face.rasterisePixels(glyph, emPixels)).toPicture();
    }

    @Override
    public boolean isSmooth() {
        return false;
    }

    @Override
    public boolean comesFrom(Typeface loaded) {
        return loaded == smooth;
    }
}
