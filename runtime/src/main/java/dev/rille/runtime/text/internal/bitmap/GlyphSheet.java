package dev.rille.runtime.text.internal.bitmap;

import dev.rille.runtime.texture.internal.Image;
import java.util.function.IntUnaryOperator;

/** An image that holds glyphs, and the rule by which its pixels become theirs. */
record GlyphSheet(Image image, IntUnaryOperator ink) {
    /** Takes brightness as coverage. */
    static final IntUnaryOperator GREY = rgba -> GlyphPicture.white(rgba >>> 24);

    /** Tells whether an image has only greys, and one alpha. */
    static boolean isGrey(Image image, int alpha) {
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++) {
                int pixel = image.pixel(x, y);
                if (pixel != ((pixel >>> 24) * 0x01010100 | alpha)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** What lies outside the image is clear. */
    int pixel(int x, int y) {
        return x < 0 || y < 0 || x >= image.width() || y >= image.height() ? 0 : ink.applyAsInt(image.pixel(x, y));
    }

    boolean hasPartialAlpha() {
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++) {
                if ((pixel(x, y) & 0xFF) % 0xFF != 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
