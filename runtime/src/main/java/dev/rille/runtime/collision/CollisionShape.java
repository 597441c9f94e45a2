package dev.rille.runtime.collision;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.geometry.internal.Coordinates;

/**
 * A point, a box, a circle, a segment, a line or a polygon, to test against any other. It needs no host. Each {@code set}
 * method replaces the whole shape, so one object can serve many tests with no garbage.
 *
 * <pre>{@code
 * if (ball.setCircle(x, y, 8).overlaps(wall, out)) {
 *     x += out.normalX() * out.depth();
 *     y += out.normalY() * out.depth();
 * }
 * }</pre>
 */
public final class CollisionShape {
    private final Hull hull = new Hull();
    private final Outline outline = new Outline(hull);
    private final Separation unread = new Separation();

    /** Creates a point at 0, 0. */
    public CollisionShape() {
        setPoint(0, 0);
    }

    /** Makes this a point. */
    public CollisionShape setPoint(double x, double y) {
        return setCircle(x, y, 0);
    }

    /** Makes this a circle around a centre. */
    public CollisionShape setCircle(double x, double y, double radius) {
        Coordinates.checkPoint("x", x, "y", y);
        Coordinates.checkLength("radius", radius);
        hull.begin(radius).add(x, y).finish();
        return this;
    }

    /** Makes this a box with its top left corner at x, y. */
    public CollisionShape setBox(double x, double y, double width, double height) {
        Coordinates.checkPoint("x", x, "y", y);
        Coordinates.checkLength("width", width);
        Coordinates.checkLength("height", height);
        hull.begin(0).add(x, y).add(x + width, y).add(x + width, y + height).add(x, y + height);
        hull.finish();
        hull.isBox = hull.hasArea;
        return this;
    }

    /** Makes this the segment between two points. */
    public CollisionShape setSegment(double x1, double y1, double x2, double y2) {
        Coordinates.checkPoint("x1", x1, "y1", y1);
        Coordinates.checkPoint("x2", x2, "y2", y2);
        hull.begin(0).add(x1, y1).add(x2, y2).finish();
        return this;
    }

    /** Makes this a polygon of either winding, from the x and y of 3 to 1,024 corners. */
    public CollisionShape setPolygon(double... points) {
        if (points.length % 2 != 0) {
            throw new ArgumentException(
                    "points", "an x and a y for each corner expected, got " + points.length + " numbers");
        }
        return setPolygon(points, points.length / 2, 0, 0, 0);
    }

    /** The same from the first corners of an array, turned clockwise around 0, 0 by some degrees and then moved. */
    public CollisionShape setPolygon(double[] points, int corners, double x, double y, double rotation) {
        return setCorners(points, corners, x, y, rotation, true);
    }

    /** Makes this an open line through 1 to 1,024 corners, which are placed like a polygon's. */
    public CollisionShape setPolyline(double[] points, int corners, double x, double y, double rotation) {
        return setCorners(points, corners, x, y, rotation, false);
    }

    private CollisionShape setCorners(
            double[] points, int corners, double x, double y, double rotation, boolean closed) {
        Coordinates.checkPoint("x", x, "y", y);
        Coordinates.check("rotation", rotation);
        Corners.check(points, corners, closed);
        double sin = StrictMath.sin(Math.toRadians(rotation));
        double cos = StrictMath.cos(Math.toRadians(rotation));
        hull.begin(0);
        for (int i = 0; i < 2 * corners; i += 2) {
            hull.add(x + points[i] * cos - points[i + 1] * sin, y + points[i] * sin + points[i + 1] * cos);
        }
        hull.finish();
        hull.isConvex = closed ? Corners.isConvex(points, corners) : corners <= 2;
        outline.isClosed = closed;
        return this;
    }

    /**
     * Tells whether this overlaps another shape. Boxes, circles and polygons that only touch do not. A point or a segment
     * overlaps what it touches, except that a point on a box's right or bottom edge lies outside it.
     */
    public boolean overlaps(CollisionShape other) {
        return overlaps(other, unread);
    }

    /**
     * The same, and if they overlap, writes how to move this shape out of the other. With a concave polygon or a line,
     * that is the way out of one side.
     */
    public boolean overlaps(CollisionShape other, Separation out) {
        if (hull.isConvex) {
            return other.hull.isConvex ? Overlaps.test(hull, other.hull, out) : other.outline.pushes(hull, out);
        }
        boolean overlaps = other.hull.isConvex ? outline.pushes(other.hull, out) : outline.pushes(other.outline, out);
        if (overlaps) {
            out.set(-out.normalX, -out.normalY, out.depth);
        }
        return overlaps;
    }

    /** Tells whether a segment hits this shape, and if so, writes where it enters. */
    public boolean raycast(double x1, double y1, double x2, double y2, ShapeHit out) {
        Coordinates.checkPoint("x1", x1, "y1", y1);
        Coordinates.checkPoint("x2", x2, "y2", y2);
        if (!hull.isConvex) {
            return outline.raycast(x1, y1, x2 - x1, y2 - y1, out);
        }
        return hull.radius > 0
                ? Raycasts.atCircle(hull, x1, y1, x2 - x1, y2 - y1, out)
                : Raycasts.atCorners(hull, x1, y1, x2 - x1, y2 - y1, out);
    }
}
