package dev.rille.runtime.sprite;

/** Sprites on the screen. A new one is at 0, 0 and has its texture's size. */
public interface Sprites2d extends Sprites {
    /** Puts the origin, at first the top left corner, at x, y, and turns the sprite clockwise about it by degrees. */
    void setTransform(long sprite, float x, float y, float scale, float rotation);

    /** Shows only a rectangle of the texture. A width of 0 shows all of it again. */
    @Override
    void setFrame(long sprite, float x, float y, float width, float height);

    /** Sets the point that is placed and turned about, in the frame's own pixels. */
    void setOrigin(long sprite, float x, float y);

    /** Mirrors the picture within its rectangle. */
    @Override
    void setFlip(long sprite, boolean horizontal, boolean vertical);
}
