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

    /** Has later draws show another texture, whose pixels the sprite then shares. Its other settings stay. */
    void setTexture(long sprite, long texture);

    /** The texture that the sprite shows, or 0 if that is destroyed. For a sprite from a file, it loads that as a texture. */
    long texture(long sprite);

    /** Sets a colour that later draws multiply with their own tint. By default it is white. */
    void setTint(long sprite, long tint);

    /** The stored tint. */
    long tint(long sprite);

    /** Shows only a rectangle of the texture. A width of 0 shows all of it again. */
    void setFrame(long sprite, float x, float y, float width, float height);

    /** Mirrors the picture within its rectangle. */
    void setFlip(long sprite, boolean horizontal, boolean vertical);

    /** Draws the sprite with the transform, the texture and the tint that it has now. */
    void draw(long sprite, long tint);

    /** Draws the sprite with only its stored tint. */
    default void draw(long sprite) {
        draw(sprite, 0);
    }
}
