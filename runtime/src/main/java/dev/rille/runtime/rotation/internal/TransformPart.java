package dev.rille.runtime.rotation.internal;

import dev.rille.runtime.error.internal.Check;
import org.joml.Vector3fc;

/** Checks the three numbers of a position, a rotation or a scale, and names the one that is wrong. */
public enum TransformPart {
    POSITION("x", "y", "z"),
    ROTATION("rx", "ry", "rz"),
    SCALE("sx", "sy", "sz");

    private static final double MAX = 1e15;

    private final String x;
    private final String y;
    private final String z;

    TransformPart(String x, String y, String z) {
        this.x = x;
        this.y = y;
        this.z = z;
    }

    public Vector3fc check(Vector3fc vector) {
        check(x, vector.x());
        check(y, vector.y());
        check(z, vector.z());
        return vector;
    }

    public static float check(String name, float value) {
        return Check.range(name, value, -MAX, MAX);
    }
}
