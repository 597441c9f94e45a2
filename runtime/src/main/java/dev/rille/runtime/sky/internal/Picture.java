package dev.rille.runtime.sky.internal;

import dev.rille.loader.LoadException;
import dev.rille.runtime.model.internal.data.Srgb;
import dev.rille.runtime.texture.internal.Image;
import org.joml.Vector3f;

/** An image that is read in linear light. */
abstract class Picture {
    static final int MAX_SIZE = 8192;

    final int width;
    final int height;

    Picture(int width, int height) {
        this.width = width;
        this.height = height;
    }

    static void checkSize(String path, long width, long height) {
        if (Math.min(width, height) < 1 || Math.max(width, height) > MAX_SIZE) {
            throw new LoadException(
                    path,
                    "the image is " + width + " by " + height + " pixels; for a sky, a side must be from 1 to "
                            + MAX_SIZE);
        }
    }

    /** Takes an image in sRGB, and ignores its alpha. */
    static Picture of(Image image) {
        float[] linear = new float[256];
        for (int level = 0; level < linear.length; level++) {
            linear[level] = Srgb.toLinear(level / 255f);
        }
        return new Picture(image.width(), image.height()) {
            @Override
            void addPixel(int x, int y, float share, Vector3f sum) {
                int rgba = image.pixel(x, y);
                sum.add(share * linear[rgba >>> 24], share * linear[rgba >> 16 & 255], share * linear[rgba >> 8 & 255]);
            }
        };
    }

    abstract void addPixel(int x, int y, float share, Vector3f sum);

    /** Adds a blend of four pixels. The two shares are those of the right ones and of the lower ones. */
    void addBlend(int left, int right, int top, int bottom, float across, float down, Vector3f sum) {
        addPixel(left, top, (1 - across) * (1 - down), sum);
        addPixel(right, top, across * (1 - down), sum);
        addPixel(left, bottom, (1 - across) * down, sum);
        addPixel(right, bottom, across * down, sum);
    }
}
