package dev.rille.runtime.render.internal.device;

import java.nio.ByteBuffer;

/** An image on a device. Only {@link #bind} changes what a unit holds. */
public interface Texture {
    enum Format {
        /** One byte to a pixel, which a shader reads as red. */
        RED,
        /** Like RGBA, but red, green and blue are turned into linear light before they are filtered. */
        SRGB,
        RGBA
    }

    /** Takes rows with no gaps between them, from the buffer's start. */
    void write(int x, int y, int width, int height, ByteBuffer pixels);

    /** Takes the pixels of the bound target, which must be another texture of the same size. */
    void copyFromTarget();

    /** Copies the pixels, upside down, onto the bound target, which must have the same size and no multisampling. */
    void flipOntoTarget();

    /** Reads a rectangle as RGBA bytes. The bound target stays bound. */
    void read(int x, int y, int width, int height, ByteBuffer pixels);

    void generateMipmaps();

    void bind(int unit, Sampling sampling);

    /** Makes this what is drawn into. No shader may read it meanwhile. */
    void bindAsTarget();

    void delete();
}
