package dev.rille.runtime.physics.internal.terrain;

import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;

/**
 * A straight part of an outline. Unless it is two-sided, its outward normal along x, y is y, -x.
 *
 * @param before the direction in which the outline goes on from its start, with a length of 1, or null if it does not
 * @param after the same from its end
 */
public record Edge(
        double x1,
        double y1,
        double x2,
        double y2,
        boolean twoSided,
        @Nullable Vector2fc before,
        @Nullable Vector2fc after) {
    double length() {
        return Math.sqrt((x2 - x1) * (x2 - x1) + (y2 - y1) * (y2 - y1));
    }

    double xAt(double share) {
        return share == 1 ? x2 : x1 + share * (x2 - x1);
    }

    double yAt(double share) {
        return share == 1 ? y2 : y1 + share * (y2 - y1);
    }

    /** Tells whether a body can land on it from outside. */
    public boolean facesUp() {
        return twoSided || x2 > x1;
    }

    /** The part between two shares of its length, with nothing known of how it goes on. */
    Edge slice(double from, double to) {
        return new Edge(xAt(from), yAt(from), xAt(to), yAt(to), twoSided, null, null);
    }

    Edge between(@Nullable Vector2fc first, @Nullable Vector2fc second) {
        return new Edge(x1, y1, x2, y2, twoSided, first, second);
    }

    /** The shares of its length at which it enters and leaves an area, or null if it misses that. */
    double @Nullable [] spanIn(Area area) {
        double[] span = {0, 1};
        return narrow(span, x1, x2 - x1, area.left(), area.right())
                        && narrow(span, y1, y2 - y1, area.top(), area.bottom())
                ? span
                : null;
    }

    private static boolean narrow(double[] span, double start, double way, double least, double most) {
        if (way == 0) {
            return start >= least && start <= most;
        }
        span[0] = Math.max(span[0], ((way > 0 ? least : most) - start) / way);
        span[1] = Math.min(span[1], ((way > 0 ? most : least) - start) / way);
        return span[0] <= span[1];
    }

    /** The share of its length at which another segment crosses it, or NaN. */
    double crossing(double fromX, double fromY, double toX, double toY) {
        double wayX = toX - fromX;
        double wayY = toY - fromY;
        double turn = (x2 - x1) * wayY - (y2 - y1) * wayX;
        double own = ((fromX - x1) * wayY - (fromY - y1) * wayX) / turn;
        double other = ((fromX - x1) * (y2 - y1) - (fromY - y1) * (x2 - x1)) / turn;
        // The slack keeps a ray from slipping between two edges.
        return own >= 0 && own <= 1 && other >= -1e-9 && other <= 1 + 1e-9 ? own : Double.NaN;
    }
}
