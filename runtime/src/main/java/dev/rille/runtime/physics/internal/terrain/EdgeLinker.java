package dev.rille.runtime.physics.internal.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector2f;

/** Puts loose edges in order: those in one line become one edge, and each learns how the outline goes on. */
final class EdgeLinker {
    /** Ends are the same if they round to the same step of this many in a pixel. */
    private static final double STEPS = 16;

    /** How far a joined edge may stray from the edges that it stands for. */
    private static final double STRAIGHT = 0.001;

    private static final int NONE = -1;

    private final List<Edge> edges;
    private final int[] next;
    private final int[] previous;

    private record End(long x, long y, boolean twoSided) {
        static End start(Edge edge) {
            return new End(Math.round(edge.x1() * STEPS), Math.round(edge.y1() * STEPS), edge.twoSided());
        }

        static End end(Edge edge) {
            return new End(Math.round(edge.x2() * STEPS), Math.round(edge.y2() * STEPS), edge.twoSided());
        }
    }

    private EdgeLinker(List<Edge> edges) {
        this.edges = edges;
        next = new int[edges.size()];
        previous = new int[edges.size()];
        Arrays.fill(next, NONE);
        Arrays.fill(previous, NONE);
        Map<End, List<Integer>> byStart = new HashMap<>();
        for (int i = 0; i < edges.size(); i++) {
            byStart.computeIfAbsent(End.start(edges.get(i)), first -> new ArrayList<>(2))
                    .add(i);
        }
        for (int i = 0; i < edges.size(); i++) {
            link(i, byStart.getOrDefault(End.end(edges.get(i)), List.of()));
        }
    }

    /** Edges that lie on one another count once, and very short ones are dropped. */
    static List<Edge> join(List<Edge> loose) {
        Map<List<End>, Edge> distinct = new LinkedHashMap<>();
        for (Edge edge : loose) {
            if (!End.start(edge).equals(End.end(edge))) {
                distinct.putIfAbsent(List.of(End.start(edge), End.end(edge)), edge);
            }
        }
        List<Edge> straightened = new EdgeLinker(List.copyOf(distinct.values())).straightened();
        straightened.removeIf(edge -> edge.length() < Piece.SHORTEST_EDGE);
        return new EdgeLinker(straightened).withNeighbours();
    }

    /** Where two tiles touch at a corner, the outline turns onto the other tile, so that no point stands out there. */
    private void link(int index, List<Integer> candidates) {
        Edge edge = edges.get(index);
        double sharpest = Double.POSITIVE_INFINITY;
        for (int candidate : candidates) {
            double turn = turn(edge, edges.get(candidate));
            double rank = edge.twoSided() ? Math.abs(turn) : turn;
            if (previous[candidate] == NONE && rank < sharpest) {
                sharpest = rank;
                next[index] = candidate;
            }
        }
        if (next[index] != NONE) {
            previous[next[index]] = index;
        }
    }

    /** In radians, and positive around a solid's corner. */
    private static double turn(Edge from, Edge to) {
        double ax = from.x2() - from.x1();
        double ay = from.y2() - from.y1();
        double bx = to.x2() - to.x1();
        double by = to.y2() - to.y1();
        return StrictMath.atan2(ax * by - ay * bx, ax * bx + ay * by);
    }

    private static boolean isStraight(Edge from, Edge to) {
        return Math.abs(turn(from, to)) * Math.min(from.length(), to.length()) < STRAIGHT;
    }

    private List<Edge> straightened() {
        List<Edge> joined = new ArrayList<>();
        boolean[] used = new boolean[edges.size()];
        // The second round is for a loop so gentle that it has no corner to start from.
        for (int round = 0; round < 2; round++) {
            for (int i = 0; i < edges.size(); i++) {
                if (!used[i]
                        && (round == 1 || previous[i] == NONE || !isStraight(edges.get(previous[i]), edges.get(i)))) {
                    joined.add(runFrom(i, used));
                }
            }
        }
        return joined;
    }

    private Edge runFrom(int start, boolean[] used) {
        Edge run = edges.get(start);
        used[start] = true;
        for (int i = next[start]; i != NONE && !used[i] && isStraight(run, edges.get(i)); i = next[i]) {
            used[i] = true;
            run = new Edge(run.x1(), run.y1(), edges.get(i).x2(), edges.get(i).y2(), run.twoSided(), null, null);
        }
        return run;
    }

    private List<Edge> withNeighbours() {
        List<Edge> linked = new ArrayList<>(edges.size());
        for (int i = 0; i < edges.size(); i++) {
            linked.add(edges.get(i)
                    .between(
                            previous[i] == NONE
                                    ? null
                                    : direction(edges.get(previous[i])).negate(),
                            next[i] == NONE ? null : direction(edges.get(next[i]))));
        }
        return linked;
    }

    static Vector2f direction(Edge edge) {
        double length = edge.length();
        return new Vector2f((float) ((edge.x2() - edge.x1()) / length), (float) ((edge.y2() - edge.y1()) / length));
    }
}
