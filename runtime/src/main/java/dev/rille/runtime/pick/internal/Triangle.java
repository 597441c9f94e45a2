package dev.rille.runtime.pick.internal;

import org.joml.Intersectiond;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A triangle of a model, placed in the space of a query. */
final class Triangle {
    final Vector3d a = new Vector3d();
    final Vector3d b = new Vector3d();
    final Vector3d c = new Vector3d();
    /** Out of its front. */
    final Vector3d normal = new Vector3d();

    long model;
    boolean twoSided;

    private double minX;
    private double minY;
    private double minZ;
    private double maxX;
    private double maxY;
    private double maxZ;

    void place(TriangleTree tree, int triangle, Matrix4dc toWorld) {
        toWorld.transformPosition(tree.corner(triangle, 0, a));
        toWorld.transformPosition(tree.corner(triangle, 1, b));
        toWorld.transformPosition(tree.corner(triangle, 2, c));
        minX = least(a.x, b.x, c.x);
        minY = least(a.y, b.y, c.y);
        minZ = least(a.z, b.z, c.z);
        maxX = -least(-a.x, -b.x, -c.x);
        maxY = -least(-a.y, -b.y, -c.y);
        maxZ = -least(-a.z, -b.z, -c.z);
    }

    private static double least(double first, double second, double third) {
        double lesser = first < second ? first : second;
        return lesser < third ? lesser : third;
    }

    /** Returns false if it has no area. */
    boolean findNormal(boolean mirrored) {
        b.sub(a, normal).cross(c.x - a.x, c.y - a.y, c.z - a.z);
        return normal.normalize(mirrored ? -1 : 1).isFinite();
    }

    /** Gives the normal of the side that faces a direction. */
    Vector3d normalTowards(Vector3dc direction, Vector3d out) {
        // Adding 0 turns -0 into 0.
        return normal.mul(normal.dot(direction) < 0 ? -1 : 1, out).add(0, 0, 0);
    }

    /** Tells whether the box around it comes within a distance of another box. */
    boolean isNear(Vector3d low, Vector3d high, double distance) {
        double x = gap(minX - high.x, low.x - maxX);
        double y = gap(minY - high.y, low.y - maxY);
        double z = gap(minZ - high.z, low.z - maxZ);
        return x * x + y * y + z * z <= distance * distance;
    }

    private static double gap(double before, double after) {
        return before > 0 ? before : after > 0 ? after : 0;
    }

    /** Finds its nearest point to the segment that rises from a base by a span. */
    void measure(Vector3d base, double span, Contact out) {
        Vector3d point = out.point;
        double y = base.y;
        nearestTo(base.x, y, base.z, point);
        if (span > 0 && point.y > y) {
            y += span;
            nearestTo(base.x, y, base.z, point);
            if (point.y < y) {
                // The distance shrinks from both ends inwards, so it is least where it is least as seen from above.
                nearestFromAbove(base, point);
                y = Math.max(base.y, Math.min(point.y, y));
                point.y = y;
            }
        }
        out.distance = out.normal.set(base.x, y, base.z).sub(point).length();
        out.normal.mul(out.distance > 0 ? 1 / out.distance : 0);
    }

    private void nearestTo(double x, double y, double z, Vector3d out) {
        Intersectiond.findClosestPointOnTriangle(a.x, a.y, a.z, b.x, b.y, b.z, c.x, c.y, c.z, x, y, z, out);
    }

    private void nearestFromAbove(Vector3d axis, Vector3d out) {
        double side = side(a, b, axis);
        if (Math.abs(normal.y) > 1e-9 && side * side(b, c, axis) > 0 && side * side(c, a, axis) > 0) {
            out.set(axis.x, a.y - (normal.x * (axis.x - a.x) + normal.z * (axis.z - a.z)) / normal.y, axis.z);
            return;
        }
        double nearest = tryEdge(a, b, axis, Double.POSITIVE_INFINITY, out);
        nearest = tryEdge(b, c, axis, nearest, out);
        tryEdge(c, a, axis, nearest, out);
    }

    private static double side(Vector3d from, Vector3d to, Vector3d point) {
        return (to.x - from.x) * (point.z - from.z) - (to.z - from.z) * (point.x - from.x);
    }

    /** Takes an edge's nearest point if it beats a squared distance, and returns the lesser squared distance. */
    private static double tryEdge(Vector3d from, Vector3d to, Vector3d axis, double nearest, Vector3d out) {
        double x = to.x - from.x;
        double z = to.z - from.z;
        double along = ((axis.x - from.x) * x + (axis.z - from.z) * z) / (x * x + z * z);
        double share = along > 0 ? Math.min(along, 1) : 0;
        double squared = Vector3d.lengthSquared(from.x + share * x - axis.x, 0, from.z + share * z - axis.z);
        if (squared < nearest) {
            from.lerp(to, share, out);
        }
        return Math.min(squared, nearest);
    }

    /** Tells whether it overlaps a box around the origin: no plane of either, nor of two edges, separates them. */
    boolean overlapsBox(Vector3d half) {
        return !separates(1, 0, 0, half)
                && !separates(0, 1, 0, half)
                && !separates(0, 0, 1, half)
                && !separates(normal.x, normal.y, normal.z, half)
                && !edgeSeparates(a, b, half)
                && !edgeSeparates(b, c, half)
                && !edgeSeparates(c, a, half);
    }

    private boolean edgeSeparates(Vector3d from, Vector3d to, Vector3d half) {
        double x = to.x - from.x;
        double y = to.y - from.y;
        double z = to.z - from.z;
        return separates(0, -z, y, half) || separates(z, 0, -x, half) || separates(-y, x, 0, half);
    }

    private boolean separates(double x, double y, double z, Vector3d half) {
        double reach = half.dot(Math.abs(x), Math.abs(y), Math.abs(z));
        double toA = a.dot(x, y, z);
        double toB = b.dot(x, y, z);
        double toC = c.dot(x, y, z);
        return least(toA, toB, toC) > reach || least(-toA, -toB, -toC) > reach;
    }
}
