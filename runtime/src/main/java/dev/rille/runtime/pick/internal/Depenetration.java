package dev.rille.runtime.pick.internal;

import org.joml.Vector3d;

/** Pushes a capsule out of what it overlaps, the deepest overlap first. */
final class Depenetration {
    private static final int MOST_SOLIDS = 8;
    private static final int MOST_PUSHES = 16;
    /** A surface whose normal has more y pushes straight up, so that it does not shift what stands on it. */
    private static final double FLOOR_Y = 0.7;

    private final SweptCapsule capsule;
    private final NearbyTriangles nearby;
    private final Contact contact = new Contact();
    private final Vector3d way = new Vector3d();
    private final Vector3d push = new Vector3d();
    private final Vector3d local = new Vector3d();

    Depenetration(SweptCapsule capsule) {
        this.capsule = capsule;
        nearby = capsule.nearby;
    }

    void leaveSolids() {
        capsule.gather();
        for (int i = 0; i < MOST_SOLIDS && nearby.enclosingSolid != 0; i++) {
            // The floor is likely to be below. Between solids that stand side by side, only up leads out.
            leaveSolid(i == 0 ? -0.5 : 0.3);
            capsule.gather();
        }
    }

    /** Leaves by the nearest side of the solid's box whose normal has at least some y. */
    private void leaveSolid(double leastY) {
        nearby.toSolid.transformPosition(local.set(capsule.base).add(0, capsule.span / 2, 0));
        double shortest = Double.POSITIVE_INFINITY;
        push.zero();
        for (int side = 0; side < 6; side++) {
            double sign = side < 3 ? 1 : -1;
            double perUnit = nearby.toSolid.getRow(side % 3, way).length();
            way.mul(sign / perUnit);
            double distance =
                    (0.5 - sign * local.get(side % 3)) / perUnit + capsule.radius + Math.abs(way.y) * capsule.span / 2;
            if (way.y > leastY && distance < shortest) {
                shortest = distance;
                way.mul(distance, push);
            }
        }
        capsule.base.add(push);
    }

    void leaveTriangles() {
        for (int i = 0; i < MOST_PUSHES; i++) {
            if (!pushOnce(-1)) {
                return;
            }
        }
        // It does not fit, so it stands on the floor with its head in the ceiling.
        pushOnce(FLOOR_Y);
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
