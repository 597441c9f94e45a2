package dev.rille.runtime.host;

import dev.rille.runtime.texture.internal.Image;
import dev.rille.runtime.texture.internal.ImageFormat;
import java.nio.ByteBuffer;
import java.util.Objects;

/** The pixels of a frame, as the screen shows them: with no transparency. */
public final class Screenshot {
    private final Image image;

    Screenshot(Image image) {
        this.image = image;
        for (int alpha = 3; alpha < image.pixels().length; alpha += 4) {
            image.pixels()[alpha] = -1;
        }
    }

    /** The width in the device's pixels. */
    public int width() {
        return image.width();
    }

    /** The height in the device's pixels. */
    public int height() {
        return image.height();
    }

    /** The colour at x, y from the top left, as {@code 0xRRGGBB}. */
    public int rgb(int x, int y) {
        int pixel = Objects.checkIndex(y, height()) * width() + Objects.checkIndex(x, width());
        return ByteBuffer.wrap(image.pixels()).getInt(pixel * 4) >>> 8;
    }

    /** Encodes the pixels as a PNG file. */
    public byte[] toPng() {
        return ImageFormat.encodePng(image);
    }
}
