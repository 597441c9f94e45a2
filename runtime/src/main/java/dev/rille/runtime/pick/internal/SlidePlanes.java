package dev.rille.runtime.pick.internal;

import java.util.stream.Stream;
import org.joml.Vector3d;

/** The surfaces that a motion has met. Each slide starts from the wanted motion, so a corner cannot turn it back. */
final class SlidePlanes {
    private static final int MOST = 8;

    private final Vector3d[] normals =
            Stream.generate(Vector3d::new).limit(MOST).toArray(Vector3d[]::new);
    private int count;

    void clear() {
        count = 0;
    }

    void add(double x, double y, double z) {
        if (count < MOST && normals[count].set(x, y, z).normalize().isFinite()) {
            count++;
        }
    }

    /** Gives the motion nearest to the wanted one that enters no surface: along one, along a crease of two, or none. */
    Vector3d slide(Vector3d wanted, Vector3d out) {
        double tolerance = 1e-12 * wanted.length();
        if (isFree(out.set(wanted), tolerance)) {
            return out;
        }
        for (int i = 0; i < count; i++) {
            double into = wanted.dot(normals[i]);
            if (into < 0 && isFree(wanted.fma(-into, normals[i], out), tolerance)) {
                return out;
            }
        }
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                normals[i].cross(normals[j], out).normalize();
                if (isFree(out.mul(out.dot(wanted)), tolerance)) {
                    return out;
                }
            }
        }
        return out.zero();
    }

    private boolean isFree(Vector3d motion, double tolerance) {
        for (int i = 0; i < count; i++) {
            if (!(motion.dot(normals[i]) >= -tolerance)) {
                return false;
            }
        }
        return true;
    }
}
