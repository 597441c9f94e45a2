package dev.rille.runtime.physics.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.geometry.internal.Polygons;
import java.util.Arrays;
import org.joml.Intersectionf;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/** Checks and measures the points that a game gives for a polygon or a chain, as x and y in turn. */
final class PointLists {
    static final int MAX_POLYGON_CORNERS = 1024;
    static final int MAX_CHAIN_POINTS = 100_000;
    private static final double LEAST_AREA = 0.05;

    private PointLists() {}

    /** Returns the corners, or refuses them. */
    static float[] polygon(float[] points) {
        float[] corners = distinctPoints(points, true, MAX_POLYGON_CORNERS, 0);
        if (crossesItself(corners)) {
            throw new ArgumentException("points", "the polygon crosses itself");
        }
        if (!hasArea(corners)) {
            throw new ArgumentException("points", "the polygon has no area");
        }
        return corners;
    }

    /** It must keep its area when moved to its centre, too. */
    static boolean hasArea(float[] corners) {
        return Math.abs(Polygons.signedArea(corners)) >= LEAST_AREA
                && Math.abs(Polygons.signedArea(relativeTo(corners, centroid(corners)))) >= LEAST_AREA;
    }

    static Vector2f centroid(float[] xy) {
        double x = 0;
        double y = 0;
        for (int i = 2; i < xy.length / 2; i++) {
            double weight = Polygons.turn(xy, 0, i - 1, i);
            x += weight * ((double) xy[0] + xy[2 * i - 2] + xy[2 * i]);
            y += weight * ((double) xy[1] + xy[2 * i - 1] + xy[2 * i + 1]);
        }
        double scale = 6 * Polygons.signedArea(xy);
        return new Vector2f((float) (x / scale), (float) (y / scale));
    }

    static float[] relativeTo(float[] xy, Vector2fc origin) {
        float[] moved = new float[xy.length];
        for (int i = 0; i < xy.length; i++) {
            moved[i] = xy[i] - origin.get(i % 2);
        }
        return moved;
    }

    /** Checks a list of points, and drops each that repeats the one before it. */
    static float[] distinctPoints(float[] xy, boolean closed, int most, float apart) {
        if (xy.length % 2 != 0 || xy.length / 2 > most) {
            throw new ArgumentException("points", "at most " + most + " pairs of x and y expected");
        }
        float[] kept = new float[xy.length];
        int end = 0;
        for (int i = 0; i < xy.length; i += 2) {
            kept[end] = Units.checked("points", xy[i]);
            kept[end + 1] = Units.checked("points", xy[i + 1]);
            end += end == 0 || areApart(kept, end, end - 2, apart) ? 2 : 0;
        }
        while (closed && end > 2 && !areApart(kept, 0, end - 2, apart)) {
            end -= 2;
        }
        if (end / 2 < (closed ? 3 : 2)) {
            throw new ArgumentException("points", "at least " + (closed ? 3 : 2) + " different points expected");
        }
        return Arrays.copyOf(kept, end);
    }

    static boolean areApart(float[] xy, int a, int b, float distance) {
        return Math.hypot(xy[a] - xy[b], xy[a + 1] - xy[b + 1]) > distance;
    }

    private static boolean crossesItself(float[] xy) {
        int count = xy.length / 2;
        for (int a = 0; a < count; a++) {
            for (int c = a + 2; c < count; c++) {
                int d = (c + 1) % count;
                if (Polygons.turn(xy, a, a + 1, c) * Polygons.turn(xy, a, a + 1, d) < 0
                        && Polygons.turn(xy, c, d, a) * Polygons.turn(xy, c, d, a + 1) < 0) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells whether the line through the points touches a rectangle. */
    static boolean edgeTouches(float[] placed, boolean closed, float left, float top, float right, float bottom) {
        Vector2f unused = new Vector2f();
        for (int i = closed ? 0 : 2; i < placed.length; i += 2) {
            int j = (i + placed.length - 2) % placed.length;
            if (Intersectionf.intersectLineSegmentAar(
                            placed[j], placed[j + 1], placed[i], placed[i + 1], left, top, right, bottom, unused)
                    != Intersectionf.OUTSIDE) {
                return true;
            }
        }
        return false;
    }
}
