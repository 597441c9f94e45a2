package dev.rille.runtime.sprite;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Billboards: upright sprites in 3D that turn to the camera. A new one is at the origin and 1 high. */
public interface Sprites3d extends Sprites {
    /** Centres the billboard on x, y, z and makes it {@code size} high. Its width follows from its frame. */
    void setTransform(long sprite, float x, float y, float z, float size);

    /** Moves the billboard's centre, and leaves its size. */
    void setPosition(long sprite, Vector3fc position);

    /** Writes the billboard's centre to {@code out}, and returns it. */
    Vector3f position(long sprite, Vector3f out);

    /** Sets the billboard's height, and leaves its position. */
    void setSize(long sprite, float size);

    /** The billboard's height. */
    float size(long sprite);

    /** Sets whether it stays upright, as by default, or also tilts to face a camera that looks up or down. */
    void setUpright(long sprite, boolean upright);

    /** Has later draws use a shader, with the values that it has at each draw. 0 is none. */
    void setShader(long sprite, long shader);
}
