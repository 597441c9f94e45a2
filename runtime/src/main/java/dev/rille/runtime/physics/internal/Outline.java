package dev.rille.runtime.physics.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.geometry.internal.Polygons;
import dev.rille.runtime.physics.BodyShape;
import java.util.Arrays;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/** A body's shape in pixels, around its position. A circle's points are a polygon within it. */
final class Outline {
    static final int MAX_POLYGON_CORNERS = 1024;
    static final int MAX_CHAIN_POINTS = 100_000;
    static final int MAX_SIDES = 24;

    final BodyShape shape;
    final float[] points;
    final double area;
    /** The moment of inertia for a mass of 1. */
    final double gyration;
    /** Above 0 for a circle. */
    final float radius;

    final boolean isBox;
    final boolean closed;

    private Outline(BodyShape shape, float[] points, float radius, boolean isBox, boolean closed) {
        this.shape = shape;
        this.points = points;
        this.radius = radius;
        this.isBox = isBox;
        this.closed = closed;
        area = shape == BodyShape.CHAIN
                ? 0
                : radius > 0 ? Math.PI * radius * radius : Math.abs(Polygons.signedArea(points));
        gyration = shape == BodyShape.CHAIN ? 0 : radius > 0 ? (double) radius * radius / 2 : gyration(points);
    }

    static Outline circle(float radius) {
        return new Outline(BodyShape.CIRCLE, corners(radius, MAX_SIDES), radius, false, true);
    }

    static Outline box(float width, float height) {
        float x = width / 2;
        float y = height / 2;
        return new Outline(BodyShape.POLYGON, new float[] {x, y, -x, y, -x, -y, x, -y}, 0, true, true);
    }

    static Outline polygon(float[] aroundCentre) {
        return new Outline(BodyShape.POLYGON, aroundCentre, 0, false, true);
    }

    static Outline chain(float[] points, boolean closed) {
        return new Outline(BodyShape.CHAIN, points, 0, false, closed);
    }

    static float[] corners(float radius, int sides) {
        float[] points = new float[2 * sides];
        for (int i = 0; i < sides; i++) {
            points[2 * i] = (float) (radius * StrictMath.cos(2 * Math.PI * i / sides));
            points[2 * i + 1] = (float) (radius * StrictMath.sin(2 * Math.PI * i / sides));
        }
        return points;
    }

    private static double gyration(float[] xy) {
        double sum = 0;
        for (int i = 0, j = xy.length - 2; i < xy.length; j = i, i += 2) {
            double ax = xy[j];
            double ay = xy[j + 1];
            double bx = xy[i];
            double by = xy[i + 1];
            sum += (ax * by - ay * bx) * (ax * ax + ax * bx + bx * bx + ay * ay + ay * by + by * by);
        }
        return Math.abs(sum / 12 / Polygons.signedArea(xy));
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

    static boolean crossesItself(float[] xy) {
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

    /** Tells whether the line through the points, which are in the world, touches a rectangle. */
    boolean edgeTouches(float[] placed, float left, float top, float right, float bottom) {
        Vector2f unused = new Vector2f();
        for (int i = closed ? 0 : 2; i < placed.length; i += 2) {
            int j = (i + placed.length - 2) % placed.length;
            if (org.joml.Intersectionf.intersectLineSegmentAar(
                            placed[j], placed[j + 1], placed[i], placed[i + 1], left, top, right, bottom, unused)
                    != org.joml.Intersectionf.OUTSIDE) {
                return true;
            }
        }
        return false;
    }
}
