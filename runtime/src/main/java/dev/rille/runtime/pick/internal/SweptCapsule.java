package dev.rille.runtime.pick.internal;

import org.joml.Vector3d;

/**
 * A capsule that moves in straight lines until it meets a triangle.
 *
 * <p>A triangle stops it only if the line would take it deeper than a slack. It then stops where it just touches. So it
 * passes the edges within a surface that it slides along, and the seams between models.
 */
final class SweptCapsule {
    /** As a share of the radius. */
    static final double SLACK = 1e-3;

    private static final int MOST_REFINEMENTS = 40;

    /** The centre of its lower end. */
    final Vector3d base = new Vector3d();
    /** What stopped the last sweep. */
    final Contact hit = new Contact();

    final NearbyTriangles nearby;
    double radius;
    /** From the base to the centre of its upper end. */
    double span;

    double slack;
    /** How much of its motion the last sweep made. */
    double share;

    private final Contact contact = new Contact();
    private final Vector3d margin = new Vector3d();
    private final Vector3d low = new Vector3d();
    private final Vector3d high = new Vector3d();
    private final Vector3d moved = new Vector3d();
    private int hitIndex;

    SweptCapsule(NearbyTriangles nearby) {
        this.nearby = nearby;
    }

    /** Puts it at the origin. Triangles are gathered as far around it as it is likely to go across, and up or down. */
    void begin(double newRadius, double newSpan, double across, double upOrDown) {
        radius = newRadius;
        span = newSpan;
        slack = SLACK * radius;
        margin.set(across, upOrDown, across).add(1.05 * radius, 1.05 * radius, 1.05 * radius);
        base.zero();
        hitIndex = 0;
    }

    double feet() {
        return base.y - radius;
    }

    /** The triangle that stopped the last sweep, until more are gathered. */
    Triangle hitTriangle() {
        return nearby.get(hitIndex);
    }

    /** Gathers the triangles around it anew, and looks for a solid around its centre. */
    void gather() {
        boundAxis(moved.zero(), 0);
        gatherAroundBounds(0);
    }

    /** Makes sure that the triangles within a distance of its axis are gathered. Then {@link #isNear} applies. */
    void cover(double distance) {
        boundAxis(moved.zero(), 0);
        coverBounds(distance);
    }

    /** Makes sure that the triangles along a motion are gathered. */
    void cover(Vector3d motion) {
        boundAxis(motion, 1);
        coverBounds(radius);
    }

    boolean isNear(Triangle triangle, double distance) {
        return triangle.isNear(low, high, distance);
    }

    private void coverBounds(double distance) {
        if (!nearby.covers(low, high, distance)) {
            gatherAroundBounds(distance - radius);
        }
    }

    private void gatherAroundBounds(double extra) {
        margin.add(extra, 0, extra);
        nearby.gather(low, high, margin, moved.set(base).add(0, span / 2, 0));
        margin.sub(extra, 0, extra);
    }

    private void boundAxis(Vector3d motion, double time) {
        base.fma(time, motion, high).min(base, low);
        high.max(base).add(0, span, 0);
    }

    /** Moves it, and returns true if a triangle stopped it. */
    boolean sweep(Vector3d motion) {
        cover(motion);
        double leastClosing = 1e-10 * motion.length();
        double first = 1;
        // What was hit last is likely to be hit again, and an early hit rules out most other triangles.
        int start = hitIndex < nearby.count() ? hitIndex : 0;
        for (int i = 0, count = nearby.count(); i < count; i++) {
            int index = start + i < count ? start + i : start + i - count;
            Triangle triangle = nearby.get(index);
            double time = isNear(triangle, radius) ? timeOfImpact(triangle, motion, leastClosing, first) : first;
            if (time < first) {
                first = time;
                hitIndex = index;
                hit.set(contact);
                boundAxis(motion, first);
            }
        }
        share = first < 1 ? Math.max(0, first + (radius - hit.distance) / hit.normal.dot(motion)) : 1;
        base.fma(share, motion);
        return first < 1;
    }

    /** The distance between convex shapes is convex in time, so Newton's method never steps past the impact. */
    private double timeOfImpact(Triangle triangle, Vector3d motion, double leastClosing, double limit) {
        double time = 0;
        for (int step = 0; time < limit; step++) {
            triangle.measure(base.fma(time, motion, moved), span, contact);
            double closing = -contact.normal.dot(motion);
            if (!(closing > leastClosing)) {
                break;
            }
            double gap = contact.distance - (radius - slack);
            if (gap < 1e-4 * slack || step == MOST_REFINEMENTS) {
                return time;
            }
            time += gap / closing;
        }
        return limit;
    }
}
