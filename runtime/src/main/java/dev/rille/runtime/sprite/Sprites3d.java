package dev.rille.runtime.sprite;

/** Billboards: upright sprites in 3D that turn to the camera. A new one is at the origin and 1 high. */
public interface Sprites3d extends Sprites {
    /** Centres the billboard on x, y, z and makes it {@code size} high. Its width follows from its texture. */
    void setTransform(long sprite, float x, float y, float z, float size);
}
