package dev.rille.runtime.geometry.internal;

/** Polygons as x and y in turn. */
public final class Polygons {
    /** Cutting ears takes up to cubic time. */
    public static final int MAX_CORNERS = 4096;

    private Polygons() {}

    /** Positive when the corners go from the x axis towards the y axis. */
    public static double signedArea(float[] xy) {
        return signedArea(xy, xy.length / 2);
    }

    private static double signedArea(float[] xy, int count) {
        double twice = 0;
        for (int i = 2; i < count; i++) {
            twice += turn(xy, 0, i - 1, i);
        }
        return twice / 2;
    }

    public static double turn(float[] xy, int a, int b, int c) {
        return ((double) xy[2 * b] - xy[2 * a]) * ((double) xy[2 * c + 1] - xy[2 * a + 1])
                - ((double) xy[2 * b + 1] - xy[2 * a + 1]) * ((double) xy[2 * c] - xy[2 * a]);
    }

    /** Cuts a polygon, concave too, into triangles of its own winding. One that crosses itself is covered roughly. */
    public static int[] triangulate(float[] xy) {
        int count = xy.length / 2;
        int[] triangles = new int[Math.max(0, count - 2) * 3];
        triangulate(xy, count, new int[count], triangles);
        return triangles;
    }

    /** The same with no garbage: {@code next} is room for each corner, and the indices that it writes are counted. */
    public static int triangulate(float[] xy, int count, int[] next, int[] triangles) {
        for (int i = 0; i < count; i++) {
            next[i] = (i + 1) % count;
        }
        double winding = Math.signum(signedArea(xy, count));
        int a = 0;
        int misses = 0;
        boolean hopeless = false;
        int done = 0;
        while (done < 3 * (count - 2)) {
            int b = next[a];
            hopeless |= misses > count - done / 3;
            if (hopeless || isEar(xy, next, a, winding)) {
                triangles[done++] = a;
                triangles[done++] = b;
                triangles[done++] = next[b];
                next[a] = next[b];
                misses = 0;
            } else {
                misses++;
            }
            a = next[a];
        }
        return done;
    }

    private static boolean isEar(float[] xy, int[] next, int a, double winding) {
        int b = next[a];
        int c = next[b];
        double turn = turn(xy, a, b, c) * winding;
        for (int p = next[c]; turn > 0 && p != a; p = next[p]) {
            boolean inside = turn(xy, a, b, p) * winding >= 0
                    && turn(xy, b, c, p) * winding >= 0
                    && turn(xy, c, a, p) * winding >= 0;
            // The cut that joins a hole to the outline repeats corners.
            if (inside && !isSame(xy, p, a) && !isSame(xy, p, b) && !isSame(xy, p, c)) {
                return false;
            }
        }
        return turn >= 0;
    }

    private static boolean isSame(float[] xy, int a, int b) {
        return xy[2 * a] == xy[2 * b] && xy[2 * a + 1] == xy[2 * b + 1];
    }
}
