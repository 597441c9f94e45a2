package dev.rille.runtime.collision;

/** Finds where the segment from x, y to x + dx, y + dy enters a hull. One that only leaves the outline does not hit. */
final class Raycasts {
    private Raycasts() {}

    static boolean atCircle(Hull circle, double x, double y, double dx, double dy, ShapeHit out) {
        double fromX = x - circle.xs[0];
        double fromY = y - circle.ys[0];
        double gap = Math.sqrt(fromX * fromX + fromY * fromY) - circle.radius;
        if (gap < -Hull.TOLERANCE) {
            out.set(x, y, 0, 0, 0);
            return true;
        }
        double length = Math.sqrt(dx * dx + dy * dy);
        double ahead = -(fromX * dx + fromY * dy) / length;
        double aside = Math.abs(fromX * dy - fromY * dx) / length;
        if (!(ahead > 0 && aside <= circle.radius)) {
            return false;
        }
        double distance = Math.max(0, ahead - Math.sqrt((circle.radius - aside) * (circle.radius + aside)));
        if (distance > length + Hull.TOLERANCE) {
            return false;
        }
        double share = Math.min(1, distance / length);
        out.set(
                x + dx * share,
                y + dy * share,
                (fromX + dx * share) / circle.radius,
                (fromY + dy * share) / circle.radius,
                share);
        return true;
    }

    static boolean atCorners(Hull hull, double x, double y, double dx, double dy, ShapeHit out) {
        double enter = Double.NEGATIVE_INFINITY;
        double leave = Double.POSITIVE_INFINITY;
        double normalX = 0;
        double normalY = 0;
        for (int i = 0; i < hull.axes; i++) {
            double sign = hull.axisXs[i] * dx + hull.axisYs[i] * dy < 0 ? -1 : 1;
            double axisX = sign * hull.axisXs[i];
            double axisY = sign * hull.axisYs[i];
            double speed = axisX * dx + axisY * dy;
            double near = hull.least(axisX, axisY) - (axisX * x + axisY * y);
            double far = hull.most(axisX, axisY) - (axisX * x + axisY * y);
            if (speed <= Hull.TOLERANCE) {
                if (near > Hull.TOLERANCE || far < -Hull.TOLERANCE) {
                    return false;
                }
                continue;
            }
            if (far <= Hull.TOLERANCE || near > speed + Hull.TOLERANCE) {
                return false;
            }
            leave = Math.min(leave, (far + Hull.TOLERANCE) / speed);
            if (near >= -Hull.TOLERANCE && near / speed > enter) {
                enter = near / speed;
                normalX = -axisX;
                normalY = -axisY;
            }
        }
        if (enter > leave) {
            return false;
        }
        double share = Math.max(0, Math.min(enter, 1));
        out.set(x + dx * share, y + dy * share, normalX, normalY, share);
        return true;
    }
}
