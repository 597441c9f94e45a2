package dev.rille.examples.assets;

import static java.lang.StrictMath.cos;
import static java.lang.StrictMath.sin;
import static java.lang.StrictMath.sqrt;

/** A point or direction in glTF's right-handed, y-up space. Angles are in radians. */
record Vec3(double x, double y, double z) {
    static final Vec3 ZERO = new Vec3(0, 0, 0);
    static final Vec3 X = new Vec3(1, 0, 0);
    static final Vec3 Y = new Vec3(0, 1, 0);
    static final Vec3 Z = new Vec3(0, 0, 1);

    Vec3 plus(Vec3 other) {
        return new Vec3(x + other.x, y + other.y, z + other.z);
    }

    Vec3 minus(Vec3 other) {
        return plus(other.times(-1));
    }

    Vec3 times(double factor) {
        return new Vec3(x * factor, y * factor, z * factor);
    }

    double dot(Vec3 other) {
        return x * other.x + y * other.y + z * other.z;
    }

    Vec3 cross(Vec3 other) {
        return new Vec3(y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
    }

    double length() {
        return sqrt(dot(this));
    }

    Vec3 unit() {
        return times(1 / length());
    }

    Vec3 rotated(Vec3 unitAxis, double angle) {
        return times(cos(angle))
                .plus(unitAxis.cross(this).times(sin(angle)))
                .plus(unitAxis.times(unitAxis.dot(this) * (1 - cos(angle))));
    }

    /** Rounds to a grid, so that points which differ only by rounding error become equal. */
    Vec3 snapped() {
        double grid = 65_536;
        return new Vec3(Math.round(x * grid) / grid, Math.round(y * grid) / grid, Math.round(z * grid) / grid);
    }
}
