package dev.rille.runtime.physics.internal;

import org.joml.Vector2f;
import org.joml.Vector2fc;

/** What JOML's vectors lack, or would round in another way. Recorded games depend on every bit. */
final class Vectors {
    private Vectors() {}

    /** A vector of no length stays as it is. */
    static Vector2f normalize(Vector2f vector) {
        float length = vector.length();
        return length == 0 ? vector : vector.set(vector.x / length, vector.y / length);
    }

    static Vector2f limit(Vector2f vector, float length) {
        float squared = vector.lengthSquared();
        return squared > length * length ? vector.mul((float) Math.sqrt(length * length / squared)) : vector;
    }

    static float dot(Vector2fc vector, float x, float y) {
        return vector.x() * x + vector.y() * y;
    }

    static float cross(Vector2fc first, Vector2fc second) {
        return first.x() * second.y() - first.y() * second.x();
    }
}
