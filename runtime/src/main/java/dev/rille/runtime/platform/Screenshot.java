package dev.rille.runtime.platform;

/** The pixels of a frame, as the screen shows them: with no transparency. */
public interface Screenshot {
    /** The width in the device's pixels. */
    int width();

    /** The height in the device's pixels. */
    int height();

    /** The colour at x, y from the top left, as {@code 0xRRGGBB}. */
    int rgb(int x, int y);

    /** Encodes the pixels as a PNG file. */
    byte[] toPng();
}
