package dev.rille.runtime.collision;

/** Tests two hulls against each other, by separating axes. */
final class Overlaps {
    private Overlaps() {}

    static boolean test(Hull a, Hull b, Separation out) {
        if (isPointBeyondBox(a, b) || isPointBeyondBox(b, a)) {
            return false;
        }
        double radii = a.radius + b.radius;
        double least = Double.POSITIVE_INFINITY;
        double normalX = 0;
        double normalY = 0;
        for (int i = 0; i < a.axes + b.axes && least >= -Hull.TOLERANCE; i++) {
            // The other shape's axes come first, so that in a tie its surface gives the normal.
            double x = i < b.axes ? b.axisXs[i] : a.axisXs[i - b.axes];
            double y = i < b.axes ? b.axisYs[i] : a.axisYs[i - b.axes];
            double forwards = b.most(x, y) - a.least(x, y);
            double backwards = a.most(x, y) - b.least(x, y);
            if (Math.min(forwards, backwards) < least) {
                least = Math.min(forwards, backwards);
                normalX = forwards <= backwards ? x : -x;
                normalY = forwards <= backwards ? y : -y;
            }
        }
        double leastDepth = a.hasArea && b.hasArea ? Hull.TOLERANCE : -Hull.TOLERANCE;
        if (least < -Hull.TOLERANCE) {
            return radii > 0 && (a.radius > 0 ? reaches(a, b, 1, leastDepth, out) : reaches(b, a, -1, leastDepth, out));
        }
        if (least + radii < leastDepth) {
            return false;
        }
        out.set(normalX, normalY, Math.max(0, least + radii));
        return true;
    }

    /** So that two boxes side by side share no point. */
    private static boolean isPointBeyondBox(Hull point, Hull box) {
        return box.isBox
                && point.corners == 1
                && !point.hasArea
                && (point.xs[0] >= box.xs[2] || point.ys[0] >= box.ys[2]);
    }

    /** Tests a circle whose centre lies outside the other hull's corners. */
    private static boolean reaches(Hull circle, Hull other, int sign, double leastDepth, Separation out) {
        double nearest = Double.POSITIVE_INFINITY;
        double awayX = 0;
        double awayY = 0;
        for (int i = 0, last = other.corners - 1; i < other.corners; last = i++) {
            double edgeX = other.xs[i] - other.xs[last];
            double edgeY = other.ys[i] - other.ys[last];
            double x = circle.xs[0] - other.xs[last];
            double y = circle.ys[0] - other.ys[last];
            double along = x * edgeX + y * edgeY;
            double share = along <= 0 ? 0 : Math.min(1, along / (edgeX * edgeX + edgeY * edgeY));
            x -= share * edgeX;
            y -= share * edgeY;
            if (x * x + y * y < nearest) {
                nearest = x * x + y * y;
                awayX = x;
                awayY = y;
            }
        }
        // Far from the origin, rounding can put the centre on the outline after all.
        double distance = Math.sqrt(nearest);
        double depth = circle.radius + other.radius - distance;
        if (depth < leastDepth) {
            return false;
        }
        out.set(
                distance > 0 ? sign * awayX / distance : 0,
                distance > 0 ? sign * awayY / distance : -sign,
                Math.max(0, depth));
        return true;
    }
}
