package dev.rille.runtime.pick.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.joml.Intersectiond;
import org.joml.Vector3d;

/** Pushes a capsule out of what it overlaps, the deepest overlap first, if there is room nearby. */
final class Depenetration {
    private static final Comparator<Vector3d> SHORTEST_FIRST = Comparator.comparingDouble(Vector3d::lengthSquared);
    private static final int MOST_PUSHES = 16;
    /** A surface whose normal has more y pushes straight up, so that it does not shift what stands on it. */
    private static final double FLOOR_Y = 0.7;

    /** An overlap that the pushes leave is no more than a tight corner up to this share of the radius. */
    private static final double TIGHT = 0.02;
    /** How far triangles may push, in heights of the capsule. A sloping floor at its head needs more than 1. */
    private static final double FARTHEST = 1.5;

    private final SweptCapsule capsule;
    private final NearbyTriangles nearby;
    private final Contact contact = new Contact();
    private final Vector3d way = new Vector3d();
    private final Vector3d push = new Vector3d();
    private final Vector3d local = new Vector3d();
    private final Vector3d start = new Vector3d();
    private final Vector3d unpushed = new Vector3d();
    private final Vector3d centre = new Vector3d();
    /** The motion out of each side of the enclosing solid's box. */
    private final Vector3d[] exits = Stream.generate(Vector3d::new).limit(6).toArray(Vector3d[]::new);

    Depenetration(SweptCapsule capsule) {
        this.capsule = capsule;
        nearby = capsule.nearby;
    }

    /** Returns false if there is no room for it. {@link NearbyTriangles#enclosingSolid} is then up to date. */
    boolean free() {
        start.set(capsule.base);
        capsule.gather();
        boolean isEnclosed = nearby.enclosingSolid != 0;
        if (isEnclosed ? leaveSolid() : leaveTriangles()) {
            return true;
        }
        capsule.base.set(start);
        if (!isEnclosed) {
            // It still stands on the floor, with its head in the ceiling.
            pushOnce(FLOOR_Y);
        }
        capsule.gather();
        return false;
    }

    private double height() {
        return capsule.span + 2 * capsule.radius;
    }

    /** Tries the nearest side of the solid's box, and then the others that are within the capsule's height. */
    private boolean leaveSolid() {
        long solid = nearby.enclosingSolid;
        findExits();
        double farthest = Math.max(exits[0].length(), height());
        for (Vector3d exit : exits) {
            capsule.base.set(start);
            // The floor is likely to be below.
            if (exit.length() <= farthest && exit.y > -0.5 * exit.length() && !entersModel(exit, solid)) {
                capsule.base.add(exit);
                capsule.gather();
                if (nearby.enclosingSolid == 0 && leaveTriangles()) {
                    return true;
                }
            }
        }
        return false;
    }

    private void findExits() {
        nearby.toSolid.transformPosition(centre.set(start).add(0, capsule.span / 2, 0), local);
        for (int side = 0; side < exits.length; side++) {
            double sign = side < 3 ? 1 : -1;
            double perUnit = nearby.toSolid.getRow(side % 3, way).length();
            way.mul(sign / perUnit);
            double distance =
                    (0.5 - sign * local.get(side % 3)) / perUnit + capsule.radius + Math.abs(way.y) * capsule.span / 2;
            way.mul(distance, exits[side]);
        }
        Arrays.sort(exits, SHORTEST_FIRST);
    }

    /** Tells whether a motion takes the capsule's centre through the front of a triangle, such as a thin wall's. */
    private boolean entersModel(Vector3d motion, long solid) {
        capsule.cover(motion);
        centre.add(motion, local);
        for (int i = 0; i < nearby.count(); i++) {
            Triangle triangle = nearby.get(i);
            if ((triangle.twoSided || triangle.normal.dot(motion) < 0)
                    && triangle.model != solid
                    && Intersectiond.testLineSegmentTriangle(
                            centre, local, triangle.a, triangle.b, triangle.c, 1e-200)) {
                return true;
            }
        }
        return false;
    }

    private boolean leaveTriangles() {
        unpushed.set(capsule.base);
        int pushes = 0;
        while (pushes < MOST_PUSHES && pushOnce(-1)) {
            pushes++;
        }
        double distance = capsule.base.distance(unpushed);
        if (push.length() > TIGHT * capsule.radius || distance > FARTHEST * height()) {
            return false;
        }
        if (pushes == MOST_PUSHES) {
            pushOnce(FLOOR_Y);
        }
        if (distance > capsule.radius) {
            capsule.gather();
        }
        return nearby.enclosingSolid == 0;
    }

    private boolean pushOnce(double leastY) {
        capsule.cover(capsule.radius);
        double nearest = capsule.radius - capsule.slack / 4;
        push.zero();
        for (int i = 0; i < nearby.count(); i++) {
            Triangle triangle = nearby.get(i);
            if (capsule.isNear(triangle, nearest)) {
                triangle.measure(capsule.base, capsule.span, contact);
                double depth = contact.distance < nearest ? findWayOut(triangle) : 0;
                if (depth > 0 && way.y >= leastY) {
                    nearest = contact.distance;
                    way.mul(depth, push);
                }
            }
        }
        if (push.y > FLOOR_Y * push.length()) {
            push.set(0, push.lengthSquared() / push.y, 0);
        }
        capsule.base.add(push);
        return push.lengthSquared() > 0;
    }

    /** Sets the way, and returns how far to go. */
    private double findWayOut(Triangle triangle) {
        boolean isPierced = contact.distance < capsule.slack;
        boolean isDeepBehind = !triangle.twoSided
                && contact.distance < capsule.radius / 2
                && contact.normal.dot(triangle.normal) < -0.999;
        if (!isPierced && !isDeepBehind) {
            way.set(contact.normal);
            return capsule.radius - contact.distance;
        }
        way.set(triangle.normal);
        if (isPierced && way.y < -0.1 && contact.point.y <= capsule.base.y + capsule.span / 2) {
            way.negate();
        }
        double height = capsule.base.dot(way) - contact.point.dot(way) + Math.min(0, way.y * capsule.span);
        return capsule.radius - height;
    }
}
