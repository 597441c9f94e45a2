package dev.rille.runtime.platform.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.texture.internal.Image;
import java.nio.ByteBuffer;

/** A copy of a texture's pixels as the pointer's picture, enlarged by a whole number. It is immutable. */
public final class CursorImage {
    private static final int MAX_SIDE = 256;

    private final ByteBuffer source;
    private final int width;
    private final int height;
    private final int hotX;
    private final int hotY;
    private final int scale;

    CursorImage(Image image, int hotX, int hotY, int scale) {
        this.scale = (int) Check.range("scale", scale, 1, MAX_SIDE);
        width = image.width();
        height = image.height();
        if (Math.max(width(), height()) > MAX_SIDE) {
            throw new ArgumentException(
                    "texture",
                    "a cursor is at most " + MAX_SIDE + " pixels wide and high, got " + width() + " by " + height());
        }
        this.hotX = (int) Check.range("hot_x", hotX, 0, width - 1);
        this.hotY = (int) Check.range("hot_y", hotY, 0, height - 1);
        source = ByteBuffer.allocate(4 * width * height).put(0, image.pixels(), 0, 4 * width * height);
    }

    boolean matches(Image image, int otherX, int otherY, int otherScale) {
        return hotX == otherX
                && hotY == otherY
                && scale == otherScale
                && width == image.width()
                && source.equals(image.pixels());
    }

    public int width() {
        return width * scale;
    }

    public int height() {
        return height * scale;
    }

    public int hotX() {
        return hotX * scale;
    }

    public int hotY() {
        return hotY * scale;
    }

    /** The enlarged pixels, from the top row down. */
    public byte[] rgba() {
        byte[] pixels = new byte[4 * width() * height()];
        for (int i = 0; i < width() * height(); i++) {
            source.get(4 * (i / width() / scale * width + i % width() / scale), pixels, 4 * i, 4);
        }
        return pixels;
    }
}
