package dev.rille.runtime.physics.internal.terrain;

import java.util.Arrays;
import java.util.Optional;

/** One shape of a terrain: a solid polygon, clockwise on the screen, or a line that is solid from both sides. */
public final class Piece {
    /** Nothing of a terrain lies outside this. */
    static final Area WORLD = new Area(-1e6, -1e6, 1e6, 1e6);

    /** Shorter edges are taken for the slips of a hand. */
    static final double SHORTEST_EDGE = 0.7;

    final double[] xy;
    final boolean solid;
    private final Area bounds;

    private Piece(double[] xy, boolean solid) {
        this.xy = xy;
        this.solid = solid;
        bounds = Area.around(xy);
    }

    /** Takes x and y in turn, in either direction. There is no piece if it is too small or too far out. */
    public static Optional<Piece> of(double[] points, boolean solid) {
        double[] kept = new double[points.length];
        int end = 0;
        for (int i = 0; i < points.length; i += 2) {
            if (!WORLD.contains(points[i], points[i + 1])) {
                return Optional.empty();
            }
            kept[end] = points[i];
            kept[end + 1] = points[i + 1];
            end += end == 0 || areApart(kept, end, end - 2) ? 2 : 0;
        }
        while (solid && end > 2 && !areApart(kept, 0, end - 2)) {
            end -= 2;
        }
        if (end < (solid ? 6 : 4)) {
            return Optional.empty();
        }
        double[] xy = Arrays.copyOf(kept, end);
        // Lines all run to the right or down, so that those of neighbouring tiles join.
        double direction = solid ? twiceArea(xy) : xy[end - 2] == xy[0] ? xy[end - 1] - xy[1] : xy[end - 2] - xy[0];
        return Optional.of(new Piece(direction < 0 ? reversed(xy) : xy, solid));
    }

    private static boolean areApart(double[] xy, int a, int b) {
        return Math.abs(xy[a] - xy[b]) >= SHORTEST_EDGE || Math.abs(xy[a + 1] - xy[b + 1]) >= SHORTEST_EDGE;
    }

    private static double twiceArea(double[] xy) {
        double sum = 0;
        for (int i = 0, j = xy.length - 2; i < xy.length; j = i, i += 2) {
            sum += (xy[j] - xy[i]) * (xy[j + 1] + xy[i + 1]);
        }
        return sum;
    }

    private static double[] reversed(double[] xy) {
        double[] reversed = new double[xy.length];
        for (int i = 0; i < xy.length; i += 2) {
            reversed[i] = xy[xy.length - 2 - i];
            reversed[i + 1] = xy[xy.length - 1 - i];
        }
        return reversed;
    }

    public Piece moved(double x, double y) {
        double[] moved = new double[xy.length];
        for (int i = 0; i < xy.length; i += 2) {
            moved[i] = xy[i] + x;
            moved[i + 1] = xy[i + 1] + y;
        }
        return new Piece(moved, solid);
    }

    public Area bounds() {
        return bounds;
    }

    int edgeCount() {
        return xy.length / 2 - (solid ? 0 : 1);
    }

    Edge edge(int index) {
        int next = (2 * index + 2) % xy.length;
        return new Edge(xy[2 * index], xy[2 * index + 1], xy[next], xy[next + 1], !solid, null, null);
    }

    boolean covers(double x, double y) {
        if (!solid || !bounds.contains(x, y)) {
            return false;
        }
        boolean inside = false;
        for (int i = 0, j = xy.length - 2; i < xy.length; j = i, i += 2) {
            inside ^= (xy[i + 1] > y) != (xy[j + 1] > y)
                    && x < xy[i] + (xy[j] - xy[i]) * (y - xy[i + 1]) / (xy[j + 1] - xy[i + 1]);
        }
        return inside;
    }
}
