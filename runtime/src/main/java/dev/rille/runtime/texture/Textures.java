package dev.rille.runtime.texture;

/** Textures. Their pixels are shared by path, and stay until the last texture or sprite that uses them is destroyed. */
public interface Textures {
    /** The greatest width and height, in pixels. */
    int MAX_SIZE = 16384;

    /** Loads an image, or a checked stand-in if that fails. The same path gives the same handle. */
    long load(String path);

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

    /** Draws in 3D, lying flat and centred on x, y, z, with the image's top towards -z. */
    void drawGround(long texture, float x, float y, float z, float width, float length, long tint);
}
