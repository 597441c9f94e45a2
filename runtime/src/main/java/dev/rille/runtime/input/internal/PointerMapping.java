package dev.rille.runtime.input.internal;

import org.joml.Vector2f;

/** Converts the pointer from the window's pixels to the game's. By default they are the same. */
public interface PointerMapping {
    default float fromWindowX(float x) {
        return x;
    }

    default float fromWindowY(float y) {
        return y;
    }

    /** Changes the movement in place, and returns it. */
    default Vector2f scaleMovement(Vector2f moved) {
        return moved;
    }
}
