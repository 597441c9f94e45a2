package dev.rille.runtime.text.internal;

import dev.rille.runtime.text.internal.bitmap.GlyphPicture;
import dev.rille.runtime.text.internal.device.GlyphBitmap;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;

/** How much of each pixel a glyph covers, from 0 to 255. Outlines are made from it. */
final class Coverage {
    private final int left;
    /** The distance from the baseline up to the first row. */
    private final int top;

    private final int width;
    private final int height;
    private final byte[] values;

    private Coverage(int left, int top, int width, int height) {
        this.left = left;
        this.top = top;
        this.width = width;
        this.height = height;
        values = new byte[width * height];
    }

    static Coverage copyOf(GlyphBitmap bitmap) {
        Coverage copy = new Coverage(bitmap.left(), bitmap.top(), bitmap.width(), bitmap.height());
        for (int y = 0; y < copy.height; y++) {
            bitmap.coverage().get(y * bitmap.pitch(), copy.values, y * copy.width, copy.width);
        }
        return copy;
    }

    static Coverage ofAlpha(GlyphPicture picture) {
        Coverage alpha = new Coverage(picture.left, picture.top, picture.width, picture.height);
        for (int i = 0; i < alpha.values.length; i++) {
            alpha.values[i] = (byte) picture.rgba[i];
        }
        return alpha;
    }

    boolean isBlank() {
        return values.length == 0;
    }

    int longestSide() {
        return Math.max(width, height);
    }

    private int at(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? 0 : values[y * width + x] & 0xFF;
    }

    /** Spreads each pixel over a disc. With a radius of 1, that is its eight neighbours. */
    Coverage grown(int radius) {
        Coverage grown = new Coverage(left - radius, top + radius, width + 2 * radius, height + 2 * radius);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int own = at(x, y);
                int least = Math.min(Math.min(at(x - 1, y), at(x + 1, y)), Math.min(at(x, y - 1), at(x, y + 1)));
                // The neighbours of a pixel inside the glyph reach all that it would.
                grown.addDisc(x + radius, y + radius, least >= own ? 0 : radius, own);
            }
        }
        return grown;
    }

    private void addDisc(int x, int y, int radius, int value) {
        for (int down = -radius; down <= radius; down++) {
            int reach = (int) Math.sqrt(radius * radius + radius - down * down);
            int centre = (y + down) * width + x;
            for (int i = centre - reach; i <= centre + reach; i++) {
                values[i] = (byte) Math.max(values[i] & 0xFF, value);
            }
        }
    }

    void add(Coverage other) {
        combine(other, Math::max);
    }

    void subtract(Coverage other) {
        combine(other, (own, theirs) -> Math.max(0, own - theirs));
    }

    private void combine(Coverage other, IntBinaryOperator rule) {
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                values[y * width + x] =
                        (byte) rule.applyAsInt(at(x, y), other.at(x + left - other.left, y - top + other.top));
            }
        }
    }

    GlyphBitmap toBitmap() {
        return new GlyphBitmap(left, top, width, height, width, ByteBuffer.wrap(values));
    }

    GlyphPicture toPicture() {
        GlyphPicture picture = new GlyphPicture(left, top, width, height);
        Arrays.setAll(picture.rgba, i -> GlyphPicture.white(values[i] & 0xFF));
        return picture;
    }
}
