package dev.rille.runtime.collision.internal;

import static dev.rille.runtime.geometry.internal.Coordinates.SLACK;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a path first touches a box that it would enter.
 *
 * @param x with {@code y}, the moving box's corner. Along the normal it comes from the other box, so it never drifts
 * @param time when it counts as happening, as a share of the path
 * @param contact the length along which the two touch
 */
record Impact(PlacedBox other, double x, double y, int normalX, int normalY, double time, double contact) {
    /** At a seam, the box with the longer contact goes first. The slide along it then misses the other's corner. */
    private static final Comparator<Impact> IN_TURN = Comparator.comparingDouble(Impact::time)
            .thenComparingDouble(impact -> -impact.contact)
            .thenComparing(Impact::other, PlacedBox.AS_ADDED);

    /** Fills a list with a path's impacts, the first one first. Boxes that it starts in have none. */
    static List<Impact> along(Sweep path, List<PlacedBox> others, List<Impact> found) {
        found.clear();
        for (int i = 0; i < others.size(); i++) {
            PlacedBox other = others.get(i);
            Impact impact = other.overlaps(path.x, path.y, path.width, path.height) ? null : of(path, other);
            if (impact != null) {
                found.add(impact);
            }
        }
        found.sort(IN_TURN);
        return found;
    }

    private static @Nullable Impact of(Sweep path, PlacedBox other) {
        // The other box grows by the moving one's size, so that only the top left corner moves.
        double left = other.x - path.width;
        double right = other.x + other.width;
        double top = other.y - path.height;
        double bottom = other.y + other.height;
        double enter = Math.max(entry(path.x, path.dx, left, right, SLACK), entry(path.y, path.dy, top, bottom, SLACK));
        double leave = Math.min(exit(path.x, path.dx, left, right), exit(path.y, path.dy, top, bottom));
        if (enter >= leave || enter >= 1 || leave <= 0) {
            return null;
        }
        double time =
                Math.max(0, Math.max(entry(path.x, path.dx, left, right, 0), entry(path.y, path.dy, top, bottom, 0)));
        double x = path.x + path.dx * time;
        double y = path.y + path.dy * time;
        double depthX = depth(x, path.dx, left, right);
        double depthY = depth(y, path.dy, top, bottom);
        // Corner meets corner. That waits for any side that is hit at the same time, and stops the lesser motion.
        // It allows more than the slack, so that a box that sinks past the slack at a seam meets the floor first.
        boolean isCorner = Math.max(depthX, depthY) <= 2 * SLACK;
        double when = isCorner ? Math.max(time, enter) : time;
        if (isCorner ? Math.abs(path.dx) < Math.abs(path.dy) : depthX < depthY) {
            return new Impact(
                    other, path.dx > 0 ? left : right, y, path.dx > 0 ? -1 : 1, 0, when, Math.min(y - top, bottom - y));
        }
        return new Impact(
                other, x, path.dy > 0 ? top : bottom, 0, path.dy > 0 ? -1 : 1, when, Math.min(x - left, right - x));
    }

    /** When a coordinate gets some way into a range. */
    private static double entry(double from, double step, double low, double high, double margin) {
        if (step == 0) {
            return from - low > margin && high - from > margin ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        return (step > 0 ? low - from + margin : high - from - margin) / step;
    }

    private static double exit(double from, double step, double low, double high) {
        return -entry(from, -step, low, high, SLACK);
    }

    private static double depth(double at, double step, double low, double high) {
        return step > 0 ? at - low : step < 0 ? high - at : Double.POSITIVE_INFINITY;
    }
}
