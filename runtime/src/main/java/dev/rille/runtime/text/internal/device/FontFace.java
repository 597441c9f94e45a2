package dev.rille.runtime.text.internal.device;

/** An open OpenType font that has outlines. Lengths are in ems. One thread at a time may use it. */
public interface FontFace extends AutoCloseable {
    /** In whole pixels. The descent is the distance from the baseline down. */
    record PixelMetrics(int lineHeight, int ascent, int descent) {}

    /** Takes glyphs from left to right, with y up. The source is the index of the first character that one stands for. */
    interface ShapeSink {
        void take(int glyph, int source, float x, float y, float advance);
    }

    float lineHeight();

    /** The distance from the top of a line to its baseline. */
    float ascent();

    /** Returns 0 if the font lacks the character. */
    int glyphOf(int codePoint);

    /** How far a glyph moves the pen. */
    float advance(int glyph);

    /** Shapes a run of one script. Optional ligatures are off, so a word looks the same whatever else is on its line. */
    void shape(String run, boolean rightToLeft, ShapeSink sink);

    /** Rasterises a glyph at so many pixels to the em, moved right by a fraction of a pixel. */
    GlyphBitmap rasterise(int glyph, float emPixels, float shift);

    /** The same as {@link #rasterise}, with the glyph's edges moved outward by a radius in pixels. */
    GlyphBitmap stroke(int glyph, float emPixels, float shift, float radius);

    PixelMetrics pixelMetrics(int emPixels);

    /** How many pixels a glyph from {@link #rasterisePixels} moves the pen. */
    int pixelAdvance(int glyph, int emPixels);

    /** Rasterises a glyph that is fitted to the pixels, so that each is covered wholly or not at all. */
    GlyphBitmap rasterisePixels(int glyph, int emPixels);

    @Override
    void close();
}
