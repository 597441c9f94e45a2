package dev.rille.runtime.texture;

import org.joml.Vector4fc;

/** Textures. Their pixels are shared by path, and stay until the last texture or sprite that uses them is destroyed. */
public interface Textures {
    /** The greatest width and height, in pixels. */
    int MAX_SIZE = 16384;

    /** Loads an image, or a checked stand-in if that fails. The same path gives the same handle. */
    long load(String path);

    /** Creates a transparent texture, whose pixels can then be set. */
    long create(int width, int height);

    /** Creates a transparent texture to draw into. Its pixels can be read, but not set. */
    long createCanvas(int width, int height);

    /** Replaces all pixels with RGBA bytes, top row first. Like any change of pixels, it shows in the whole frame. */
    void setPixels(long texture, byte[] rgba);

    /** Sets one pixel. */
    void setPixel(long texture, int x, int y, long color);

    /** One pixel, as a colour with straight alpha. A canvas has all that was drawn into it before this call. */
    long pixel(long texture, int x, int y);

    /** All pixels as RGBA bytes, top row first, as {@link #pixel} returns them. The limit is 8,192 by 8,192, or as many. */
    byte[] pixels(long texture);

    /** Encodes the {@link #pixels} as a PNG file. */
    byte[] toPng(long texture);

    /** Sets what lies beyond the edges, for every sprite that shares the pixels too. */
    void setWrap(long texture, TextureWrap wrap);

    /**
     * Draws a rectangle of the texture into a rectangle of the screen, each as x, y, width and height. A negative width or
     * height of the source flips it. The origin, within the destination, is put at its x and y and turned about.
     */
    void drawPart(
            long texture,
            Vector4fc source,
            Vector4fc destination,
            float originX,
            float originY,
            float rotation,
            long tint);

    /** Stretches the middle of the texture and keeps its borders, which are left, top, right and bottom. */
    void drawNinePatch(long texture, Vector4fc borders, Vector4fc destination, long tint);

    /** Draws a nine-patch from a rectangle of the texture, which is x, y, width and height. */
    void drawNinePatch(long texture, Vector4fc source, Vector4fc borders, Vector4fc destination, long tint);

    /** Ends a handle. Sprites made from it keep the pixels. */
    void destroy(long texture);

    /** The width in pixels. */
    int width(long texture);

    /** The height in pixels. */
    int height(long texture);

    /** Sets the filter, for every sprite that shares the pixels too. */
    void setFilter(long texture, TextureFilter filter);

    /** Draws in 2D with the top left corner at x, y, turned clockwise about that corner by degrees. */
    void draw(long texture, float x, float y, float scale, float rotation, long tint);

    /** Draws in 2D at its own size and with no tint, with the top left corner at x, y. */
    default void draw(long texture, float x, float y) {
        draw(texture, x, y, 1, 0, 0);
    }

    /** Draws in 3D, lying flat and centred on x, y, z, with the image's top towards -z. */
    void drawGround(long texture, float x, float y, float z, float width, float length, long tint);
}
