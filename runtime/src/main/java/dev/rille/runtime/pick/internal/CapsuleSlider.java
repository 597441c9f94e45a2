package dev.rille.runtime.pick.internal;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Slides a capsule across, up or down, and tells ground from walls. Only ground can lift it. */
final class CapsuleSlider {
    private static final int MOST_SWEEPS = 8;
    /** A ceiling that is steeper than 45 degrees turns a jump aside, and does not end it. */
    private static final double CEILING_Y = -0.7;
    /** The widest bevel of a step that counts as part of its top, as a share of the radius. */
    private static final double BEVEL = 0.5;

    private static final Vector3dc UP = new Vector3d(0, 1, 0);

    final Touch ground = new Touch();
    final Touch wall = new Touch();
    long ceiling;

    private final SweptCapsule capsule;
    private final Contact hit;
    private final SlidePlanes planes = new SlidePlanes();
    private final Contact contact = new Contact();
    private final Vector3d wanted = new Vector3d();
    private final Vector3d motion = new Vector3d();
    private final Vector3d normal = new Vector3d();
    /** The least y of the ground's normal. */
    private double groundY;

    CapsuleSlider(SweptCapsule capsule) {
        this.capsule = capsule;
        hit = capsule.hit;
    }

    void begin(double maxSlopeRadians) {
        groundY = Math.cos(maxSlopeRadians);
        ground.clear();
        wall.clear();
        ceiling = 0;
    }

    /** Keeps its level speed up ramps, and takes all that is steeper as an upright wall. Returns true if it met one. */
    boolean moveAcross(double x, double z) {
        wanted.set(x, 0, z);
        planes.clear();
        boolean blocked = false;
        double risePerX = 0;
        double risePerZ = 0;
        for (int i = 0; i < MOST_SWEEPS && isWorthMoving(planes.slide(wanted, motion)); i++) {
            motion.y = Math.max(0, risePerX * motion.x + risePerZ * motion.z);
            if (!capsule.sweep(motion)) {
                break;
            }
            wanted.mul(1 - capsule.share);
            if (hit.normal.y >= groundY) {
                risePerX = -hit.normal.x / hit.normal.y;
                risePerZ = -hit.normal.z / hit.normal.y;
            } else {
                // Up a ramp, a ceiling blocks the direction in which the ramp rises.
                double overhang = motion.y > 0 ? Math.min(0, hit.normal.y) : 0;
                planes.add(hit.normal.x + overhang * risePerX, 0, hit.normal.z + overhang * risePerZ);
                wall.set(capsule.hitTriangle().model, hit.normal, hit.point.y);
                blocked = true;
            }
        }
        return blocked;
    }

    private boolean isWorthMoving(Vector3d by) {
        return by.length() > 1e-6 * capsule.slack;
    }

    void rise(double distance) {
        wanted.set(0, distance, 0);
        planes.clear();
        motion.set(wanted);
        for (int i = 0; i < MOST_SWEEPS && capsule.sweep(motion); i++) {
            slideOn();
            if (hit.normal.y < CEILING_Y || motion.y <= -CEILING_Y * motion.length()) {
                ceiling = capsule.hitTriangle().model;
                return;
            }
        }
    }

    /** Slides down what is steep, and stops dead on ground. Returns true if it found ground. */
    boolean fall(double distance) {
        ground.clear();
        wanted.set(0, -distance, 0);
        planes.clear();
        motion.set(wanted);
        for (int i = 0; i < MOST_SWEEPS && capsule.sweep(motion); i++) {
            long model = capsule.hitTriangle().model;
            if (findGround()) {
                return true;
            }
            slideOn();
            if (!isWorthMoving(motion) || Vector3d.length(motion.x, 0, motion.z) >= groundY * motion.length()) {
                // Steep faces hold it between them, in a pit or in a crease that is level enough.
                ground.set(model, normal.set(UP), capsule.feet());
                return true;
            }
        }
        return false;
    }

    private void slideOn() {
        planes.add(hit.normal.x, hit.normal.y, hit.normal.z);
        planes.slide(wanted.mul(1 - capsule.share), motion);
    }

    /** The round end meets the edge of a step at any angle, so the triangles there decide, and not the angle. */
    private boolean findGround() {
        Triangle met = capsule.hitTriangle();
        if (isLevelEnough(met)) {
            standOn(met, hit);
            return true;
        }
        if (hit.normal.y >= groundY) {
            ground.set(met.model, hit.normal, hit.point.y);
        }
        double nearestTop = BEVEL * capsule.radius;
        double reach = capsule.radius + nearestTop;
        capsule.cover(reach);
        for (int i = 0; i < capsule.nearby.count(); i++) {
            Triangle triangle = capsule.nearby.get(i);
            if (!isLevelEnough(triangle) || !capsule.isNear(triangle, reach)) {
                continue;
            }
            triangle.measure(capsule.base, capsule.span, contact);
            if (contact.distance <= capsule.radius + capsule.slack && contact.normal.y >= groundY) {
                standOn(triangle, contact);
                return true;
            }
            triangle.measure(hit.point, 0, contact);
            if (contact.distance < nearestTop && contact.point.y >= hit.point.y - capsule.slack) {
                nearestTop = contact.distance;
                standOn(triangle, contact);
            }
        }
        return ground.exists();
    }

    private boolean isLevelEnough(Triangle triangle) {
        return Math.abs(triangle.normal.y) >= groundY;
    }

    private void standOn(Triangle triangle, Contact at) {
        ground.set(triangle.model, triangle.normalTowards(UP, normal), at.point.y);
    }
}
