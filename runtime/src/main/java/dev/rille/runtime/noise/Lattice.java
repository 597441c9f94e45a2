package dev.rille.runtime.noise;

/** Noise from random values at whole coordinates. */
final class Lattice {
    private Lattice() {}

    private static long hash(int seed, long x, long y, long z) {
        long mixed = seed * 0xD6E8FEB86659FD93L
                + x * 0x9E3779B97F4A7C15L
                + y * 0xC2B2AE3D27D4EB4FL
                + z * 0x165667B19E3779F9L
                + 1;
        mixed = (mixed ^ (mixed >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** One of three numbers from 0 to 1 that a hash holds. */
    private static double part(long hash, int index) {
        return (double) ((hash >>> (21 * index)) & 0x1FFFFF) / 0x200000;
    }

    static double random(int seed, long x, long y, long z) {
        return part(hash(seed, x, y, z), 0);
    }

    private static double weight(double offset) {
        double t = 1 - Math.abs(offset);
        return t * t * t * (t * (6 * t - 15) + 10);
    }

    /** Blends the eight corners around a point, each of which has a slope or a value. */
    static double blend(double x, double y, double z, int seed, boolean slopes) {
        double sum = 0;
        for (int corner = 0; corner < 8; corner++) {
            double cx = Math.floor(x) + (corner & 1);
            double cy = Math.floor(y) + ((corner >> 1) & 1);
            double cz = Math.floor(z) + (corner >> 2);
            long hash = hash(seed, (long) cx, (long) cy, (long) cz);
            double value = slopes ? slope(hash, x - cx, y - cy, z - cz) : 2 * part(hash, 0) - 1;
            sum += value * weight(x - cx) * weight(y - cy) * weight(z - cz);
        }
        return sum;
    }

    /** Along one of the twelve directions to a cube's edges. */
    private static double slope(long hash, double x, double y, double z) {
        int flat = (int) (3 * part(hash, 1));
        double first = flat == 0 ? y : x;
        double second = flat == 2 ? y : z;
        return ((hash & 1) == 0 ? first : -first) + ((hash & 2) == 0 ? second : -second);
    }

    /** Each cell has one point. */
    static double nearestPoint(double x, double y, double z, int seed) {
        double nearest = 1;
        for (int cell = 0; cell < 27; cell++) {
            long cx = (long) Math.floor(x) + cell % 3 - 1;
            long cy = (long) Math.floor(y) + cell / 3 % 3 - 1;
            long cz = (long) Math.floor(z) + cell / 9 - 1;
            long hash = hash(seed, cx, cy, cz);
            nearest = Math.min(
                    nearest,
                    org.joml.Vector3d.distanceSquared(
                            x, y, z, cx + part(hash, 0), cy + part(hash, 1), cz + part(hash, 2)));
        }
        return Math.sqrt(nearest);
    }
}
