package dev.rille.runtime.physics.internal;

import dev.rille.runtime.error.internal.Check;
import org.joml.Vector2f;

/**
 * Converts between pixels and Box2D's metres, and checks values on the way in. A failed assertion in Box2D aborts the
 * whole process, so nothing reaches it unchecked.
 */
final class Units {
    /** Box2D moves a body at most 2 m in a step, and keeps 5 mm between bodies: 6,000 px/s and a quarter pixel. */
    static final float PIXELS_PER_METRE = 50;

    private static final float MAX_COORDINATE = 1e6f;

    private Units() {}

    static float coordinate(String name, float pixels) {
        return Check.range(name, pixels, -MAX_COORDINATE, MAX_COORDINATE) / PIXELS_PER_METRE;
    }

    static float size(String name, float pixels) {
        return Check.range(name, pixels, 0.5, MAX_COORDINATE) / PIXELS_PER_METRE;
    }

    static float density(float perSquarePixel) {
        return Check.range("density", perSquarePixel, 0.000_001, 1e6) * PIXELS_PER_METRE * PIXELS_PER_METRE;
    }

    static Vector2f toPixels(com.badlogic.gdx.math.Vector2 metres, Vector2f out) {
        return out.set(metres.x, metres.y).mul(PIXELS_PER_METRE);
    }
}
