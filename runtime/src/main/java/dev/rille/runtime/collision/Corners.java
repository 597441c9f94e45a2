package dev.rille.runtime.collision;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.geometry.internal.Coordinates;

/** Checks lists of corners. */
final class Corners {
    private static final int MAX_CORNERS = 1024;
    /** The sine of an angle that counts as straight, since a corner in the middle of an edge is rounded. */
    private static final double STRAIGHT = 1e-6;

    private Corners() {}

    static void check(double[] points, int corners, boolean closed) {
        int fewest = closed ? 3 : 1;
        if (corners < fewest || corners > MAX_CORNERS) {
            throw new ArgumentException(
                    "points",
                    (closed ? "a polygon" : "a line") + " has " + fewest + " to " + MAX_CORNERS + " corners, got "
                            + corners);
        }
        if (points.length < 2 * corners) {
            throw new ArgumentException("points", points.length + " numbers are too few for " + corners + " corners");
        }
        for (int i = 0; i < 2 * corners; i++) {
            Coordinates.check("points", points[i]);
        }
    }

    /** A convex outline always turns the same way. A star does too, but it goes left and right more than once. */
    static boolean isConvex(double[] points, int corners) {
        double lastX = 0;
        double lastY = 0;
        double winding = 0;
        double heading = 0;
        int reversals = 0;
        // The first round only finds the edge and the heading that lead into the first corner.
        for (int i = 0; i < 2 * corners; i++) {
            int from = 2 * (i % corners);
            int to = 2 * ((i + 1) % corners);
            double x = points[to] - points[from];
            double y = points[to + 1] - points[from + 1];
            double length = Math.sqrt(x * x + y * y);
            if (length <= Hull.TOLERANCE) {
                continue;
            }
            x /= length;
            y /= length;
            double turn = lastX * y - lastY * x;
            if (Math.abs(turn) > STRAIGHT) {
                if (turn * winding < 0) {
                    return false;
                }
                winding = turn;
            }
            if (Math.abs(x) > STRAIGHT) {
                reversals += i >= corners && x * heading < 0 ? 1 : 0;
                heading = x;
            }
            lastX = x;
            lastY = y;
        }
        return reversals <= 2;
    }
}
