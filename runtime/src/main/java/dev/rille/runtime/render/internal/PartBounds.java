package dev.rille.runtime.render.internal;

import dev.rille.runtime.texture.TextureWrap;
import dev.rille.runtime.texture.internal.Image;

/** The texels that a quad may show, packed for its vertices as four shorts: left, top, right and bottom. */
final class PartBounds {
    /** An axis that starts and ends at 0 has no bounds. */
    static final long NONE = 0;

    /** An edge that a game computed may miss a whole number by this much, and still mean it. */
    private static final float ROUNDING = 1 / 256f;

    private PartBounds() {}

    /** The width and the height are not negative. */
    static long of(Image image, float x, float y, float width, float height) {
        boolean wraps = image.wrap() != TextureWrap.CLAMP;
        return axis(x, width, image.width(), wraps) | axis(y, height, image.height(), wraps) << 16;
    }

    private static long axis(float start, float length, int size, boolean wraps) {
        long first = (long) Math.floor(start + ROUNDING);
        long end = (long) Math.ceil(start + length - ROUNDING);
        if (!wraps) {
            first = Math.max(0, Math.min(first, size - 1));
            end = Math.min(end, size);
        }
        end = Math.max(end, first + 1);
        if (first < Short.MIN_VALUE || first >= Short.MAX_VALUE || end > Short.MAX_VALUE || end - first >= size) {
            return NONE;
        }
        return (first & 0xFFFF) | (end & 0xFFFF) << 32;
    }
}
