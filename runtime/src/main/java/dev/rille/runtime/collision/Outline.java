package dev.rille.runtime.collision;

/** Tests a concave polygon or an open line, side by side. */
final class Outline {
    boolean isClosed;

    private final Hull shape;
    private final Hull side = new Hull();
    private final Separation ofSide = new Separation();
    private final Separation ofOther = new Separation();
    private final ShapeHit hit = new ShapeHit();

    Outline(Hull shape) {
        this.shape = shape;
    }

    private int sides() {
        return isClosed ? shape.corners : shape.corners - 1;
    }

    private int next(int corner) {
        return (corner + 1) % shape.corners;
    }

    /** The next call overwrites it. */
    private Hull side(int i) {
        side.begin(0)
                .add(shape.xs[i], shape.ys[i])
                .add(shape.xs[next(i)], shape.ys[next(i)])
                .finish();
        return side;
    }

    /** Tells whether a convex shape overlaps this, and writes how to move it off the side that it is deepest in. */
    boolean pushes(Hull other, Separation out) {
        double x = 0;
        double y = 0;
        for (int i = 0; i < other.corners; i++) {
            x += other.xs[i] / other.corners;
            y += other.ys[i] / other.corners;
        }
        if (holds(x, y) && pushOut(other, x, y, out)) {
            return true;
        }
        double deepest = isClosed && other.hasArea ? Hull.TOLERANCE : -1;
        boolean overlaps = false;
        for (int i = 0; i < sides(); i++) {
            if (Overlaps.test(other, side(i), ofSide) && ofSide.depth > deepest) {
                deepest = ofSide.depth;
                out.set(ofSide.normalX, ofSide.normalY, deepest);
                overlaps = true;
            }
        }
        return overlaps;
    }

    boolean pushes(Outline other, Separation out) {
        double deepest = -1;
        for (int i = 0; i < other.sides(); i++) {
            if (pushes(other.side(i), ofOther) && ofOther.depth > deepest) {
                deepest = ofOther.depth;
                out.set(ofOther.normalX, ofOther.normalY, deepest);
            }
        }
        if (deepest >= 0) {
            return true;
        }
        if (!other.holds(shape.xs[0], shape.ys[0]) || !other.pushOut(shape, shape.xs[0], shape.ys[0], out)) {
            return false;
        }
        out.set(-out.normalX, -out.normalY, out.depth);
        return true;
    }

    /** A point is inside if an odd number of sides lie to its right. */
    private boolean holds(double x, double y) {
        boolean inside = false;
        for (int i = 0; isClosed && i < shape.corners; i++) {
            int j = next(i);
            if ((shape.ys[i] > y) != (shape.ys[j] > y)) {
                double share = (y - shape.ys[i]) / (shape.ys[j] - shape.ys[i]);
                inside ^= x < shape.xs[i] + share * (shape.xs[j] - shape.xs[i]);
            }
        }
        return inside;
    }

    /** Moves a shape out by the way that is shortest for one of its points. Returns false if that lies on a side. */
    private boolean pushOut(Hull other, double x, double y, Separation out) {
        double nearest = Double.POSITIVE_INFINITY;
        double towardsX = 0;
        double towardsY = 0;
        for (int i = 0; i < shape.corners; i++) {
            double sideX = shape.xs[next(i)] - shape.xs[i];
            double sideY = shape.ys[next(i)] - shape.ys[i];
            double along = (x - shape.xs[i]) * sideX + (y - shape.ys[i]) * sideY;
            double share = along <= 0 ? 0 : Math.min(1, along / (sideX * sideX + sideY * sideY));
            double wayX = shape.xs[i] + share * sideX - x;
            double wayY = shape.ys[i] + share * sideY - y;
            double distance = Math.sqrt(wayX * wayX + wayY * wayY);
            if (distance <= Hull.TOLERANCE) {
                return false;
            }
            if (distance < nearest) {
                nearest = distance;
                towardsX = wayX / distance;
                towardsY = wayY / distance;
            }
        }
        double behind = x * towardsX + y * towardsY - other.least(towardsX, towardsY) + other.radius;
        out.set(towardsX, towardsY, nearest + behind);
        return true;
    }

    boolean raycast(double x, double y, double dx, double dy, ShapeHit out) {
        if (holds(x, y)) {
            out.set(x, y, 0, 0, 0);
            return true;
        }
        double first = Double.POSITIVE_INFINITY;
        for (int i = 0; i < sides(); i++) {
            if (Raycasts.atCorners(side(i), x, y, dx, dy, hit) && hit.fraction() < first) {
                first = hit.fraction();
                out.set(hit.x(), hit.y(), hit.normalX(), hit.normalY(), first);
            }
        }
        return first <= 1;
    }
}
