package dev.rille.runtime.physics.internal;

import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.physics.Physics;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/**
 * Converts between pixels and Box2D's metres, and checks values on the way in. A failed assertion in Box2D aborts the
 * whole process, so nothing reaches it unchecked.
 */
final class Units {
    static final float MAX_COORDINATE = 1e6f;
    static final float MAX_EFFORT = 1e30f;

    /** Box2D moves a body at most 2 m in a step, and keeps 5 mm between bodies: at 50, 6,000 px/s and a quarter pixel. */
    float pixelsPerMetre = 50;

    static float checked(String name, float pixels) {
        return Check.range(name, pixels, -MAX_COORDINATE, MAX_COORDINATE);
    }

    float coordinate(String name, float pixels) {
        return checked(name, pixels) / pixelsPerMetre;
    }

    Vector2f point(float x, float y) {
        return new Vector2f(coordinate("x", x), coordinate("y", y));
    }

    static float size(String name, float pixels) {
        return Check.range(name, pixels, 0.5, MAX_COORDINATE);
    }

    static float density(float perSquarePixel) {
        // The float for the least density is a little below it.
        return perSquarePixel == 0.000_001f ? perSquarePixel : Check.range("density", perSquarePixel, 0.000_001, 1e6);
    }

    static float degrees(String name, float degrees) {
        return Check.range(name, degrees, -1e7, 1e7);
    }

    static float radians(String name, float degrees) {
        return (float) Math.toRadians(degrees(name, degrees));
    }

    static float restitution(float share) {
        return Check.level("restitution", share, 0, 1);
    }

    static float friction(String name, float coefficient) {
        return Check.level(name, coefficient, 0, 1000);
    }

    static int layers(String name, int bits) {
        return (int) Check.range(name, bits, 0, Physics.ALL_LAYERS);
    }

    static float effort(String name, float amount) {
        return Check.range(name, amount, -MAX_EFFORT, MAX_EFFORT);
    }

    Vector2f toPixels(Vector2fc metres, Vector2f out) {
        return out.set(metres).mul(pixelsPerMetre);
    }
}
