package dev.rille.runtime.sprite;

/** Sprites on the screen. A new one is at 0, 0 and has its texture's size. */
public interface Sprites2d extends Sprites {
    /** Puts the top left corner at x, y, and turns the sprite clockwise about that corner by degrees. */
    void setTransform(long sprite, float x, float y, float scale, float rotation);
}
