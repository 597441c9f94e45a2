package dev.rille.runtime.text.internal.device;

import java.nio.ByteBuffer;

/**
 * A glyph's coverage, one byte to a pixel, which is valid until the next glyph is rasterised.
 *
 * @param top the distance from the baseline up to the first row
 * @param pitch the bytes from one row to the next
 */
public record GlyphBitmap(int left, int top, int width, int height, int pitch, ByteBuffer coverage) {
    public static final GlyphBitmap BLANK = new GlyphBitmap(0, 0, 0, 0, 0, ByteBuffer.allocate(0));
}
