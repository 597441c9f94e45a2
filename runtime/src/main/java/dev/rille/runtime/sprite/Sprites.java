package dev.rille.runtime.sprite;

/** What 2D sprites and billboards have in common. */
public interface Sprites {
    /** Loads a sprite. The same path gives the same handle. */
    long load(String path);

    /** Creates a new sprite from an image file. */
    long create(String path);

    /** Creates a new sprite that shares a texture's pixels. */
    long create(long texture);

    /** Ends a handle. */
    void destroy(long sprite);

    /** Draws the sprite with the transform that it has now. */
    void draw(long sprite, long tint);

    /** Draws the sprite with no tint. */
    default void draw(long sprite) {
        draw(sprite, 0);
    }
}
