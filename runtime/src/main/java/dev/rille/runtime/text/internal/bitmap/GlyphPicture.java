package dev.rille.runtime.text.internal.bitmap;

/** A glyph's pixels as {@code 0xRRGGBBAA}, top row first, with alpha not premultiplied. */
public final class GlyphPicture {
    public static final GlyphPicture BLANK = new GlyphPicture(0, 0, 0, 0);

    /** No glyph of a bitmap font is wider or higher. */
    static final int LARGEST = 1024;

    public final int left;
    /** The distance from the baseline up to the first row. */
    public final int top;

    public final int width;
    public final int height;
    public final int[] rgba;

    public GlyphPicture(int left, int top, int width, int height) {
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
        rgba = new int[width * height];
    }

    public static int white(int alpha) {
        return 0xFFFFFF00 | alpha;
    }
}
