package dev.rille.runtime.rotation.internal;

import dev.rille.runtime.error.ArgumentException;
import org.joml.Quaternionf;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Converts between quaternions and angles in degrees, which turn about x, then y, then z. */
public final class Rotations {
    /** Nearer than this to a quarter turn about y, the other two angles turn about one axis. */
    private static final double LOCKED = 5e-7;

    private Rotations() {}

    public static Quaternionf toQuaternion(Vector3fc degrees, Quaternionf out) {
        double sx = Math.sin(half(degrees.x()));
        double cx = Math.cos(half(degrees.x()));
        double sy = Math.sin(half(degrees.y()));
        double cy = Math.cos(half(degrees.y()));
        double sz = Math.sin(half(degrees.z()));
        double cz = Math.cos(half(degrees.z()));
        return out.set(
                (float) (sx * cy * cz - cx * sy * sz),
                (float) (cx * sy * cz + sx * cy * sz),
                (float) (cx * cy * sz - sx * sy * cz),
                (float) (cx * cy * cz + sx * sy * sz));
    }

    private static double half(float degrees) {
        return Math.toRadians(degrees % 360) / 2;
    }

    /** Works with the sum and the difference of the outer angles. Unlike an arc sine, that loses nothing at the poles. */
    public static Vector3f toAngles(Quaternionfc q, Vector3f out) {
        double w = q.w();
        double x = q.x();
        double north = Math.hypot(w + q.y(), x - q.z());
        double south = Math.hypot(w - q.y(), x + q.z());
        double difference = Math.atan2(x - q.z(), w + q.y());
        double sum = south < LOCKED * north ? difference : Math.atan2(x + q.z(), w - q.y());
        difference = north < LOCKED * south ? sum : difference;
        double rx = Math.toDegrees(sum + difference);
        double ry = Math.toDegrees(2 * Math.atan2(north, south)) - 90;
        double rz = Math.toDegrees(sum - difference);
        // Each rotation has two sets of angles. People expect 0, 135, 0 and not 180, 45, 180.
        return Math.abs(tidy(rx)) + Math.abs(tidy(rz)) > 180.001
                ? out.set(tidy(rx + 180), tidy(180 - ry), tidy(rz + 180))
                : out.set(tidy(rx), tidy(ry), tidy(rz));
    }

    /** Brings an angle above -180 and up to 180, and drops the noise of rounding. */
    private static float tidy(double degrees) {
        double rounded = Math.round(degrees * 1e5) / 1e5;
        return (float) (rounded + 360 * Math.floor((180 - rounded) / 360));
    }

    /** Returns a quaternion from a game. It may have any length but 0. */
    public static Quaternionfc checked(Quaternionfc q) {
        if (!q.isFinite() || (q.x() == 0 && q.y() == 0 && q.z() == 0 && q.w() == 0)) {
            throw new ArgumentException("quaternion", "must be finite, and not all 0");
        }
        return q;
    }
}
