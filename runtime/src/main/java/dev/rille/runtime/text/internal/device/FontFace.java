package dev.rille.runtime.text.internal.device;

/** An open OpenType font that has outlines. Lengths are in ems. One thread at a time may use it. */
public interface FontFace extends AutoCloseable {
    /** Takes glyphs from left to right, with y up. */
    interface ShapeSink {
        void take(int glyph, float x, float y, float advance);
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

    @Override
    void close();
}
