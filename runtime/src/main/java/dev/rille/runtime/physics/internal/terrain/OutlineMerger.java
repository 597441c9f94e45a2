package dev.rille.runtime.physics.internal.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds the outline of pieces together: it cuts each edge where other pieces meet it, and drops what lies against or in one. */
final class OutlineMerger {
    /** A narrower gap between two pieces is closed. It is odd so that a probe seldom lands on an edge. */
    private static final double WIDEST_GAP = 0.7071;

    /** In corners looked at. A heap of shapes on one spot has more, and is then left as it is. */
    private static final long MOST_WORK = 30_000_000;

    private static final int MOST_EDGES = 10_000;

    final List<Edge> edges = new ArrayList<>();
    private final List<Piece> neighbours = new ArrayList<>();
    private double[] cuts = new double[16];
    private int cutCount;
    private long work;

    /** Only the edges within the area are found. */
    OutlineMerger(List<Piece> pieces, Area area) {
        for (Piece piece : pieces) {
            findNeighbours(piece, pieces);
            for (int i = 0; i < piece.edgeCount() && !isCutShort(); i++) {
                Edge edge = piece.edge(i);
                double[] span = edge.spanIn(area);
                if (span != null && span[0] < span[1]) {
                    addOpenParts(edge.slice(span[0], span[1]));
                }
            }
        }
    }

    boolean isCutShort() {
        return edges.size() >= MOST_EDGES;
    }

    private void findNeighbours(Piece piece, List<Piece> pieces) {
        neighbours.clear();
        Area reach = piece.bounds().grown(WIDEST_GAP);
        for (int i = 0; i < pieces.size() && work++ < MOST_WORK; i++) {
            Piece other = pieces.get(i);
            if (other != piece && other.solid && other.bounds().overlaps(reach)) {
                neighbours.add(other);
            }
        }
    }

    private void addOpenParts(Edge edge) {
        cutCount = 0;
        Area reach = Area.around(edge.x1(), edge.y1(), edge.x2(), edge.y2()).grown(WIDEST_GAP);
        for (int i = 0; i < neighbours.size() && work++ < MOST_WORK; i++) {
            if (neighbours.get(i).bounds().overlaps(reach)) {
                cutAt(edge, neighbours.get(i).xy);
            }
        }
        Arrays.sort(cuts, 0, cutCount);
        double from = 0;
        for (int i = 0; i <= cutCount && !isCutShort(); i++) {
            double to = i == cutCount ? 1 : cuts[i];
            if (to > from && !isBuried(edge, (from + to) / 2)) {
                edges.add(edge.slice(from, to));
            }
            from = to;
        }
    }

    private void cutAt(Edge edge, double[] xy) {
        work += xy.length;
        double length = edge.length();
        double wayX = (edge.x2() - edge.x1()) / length;
        double wayY = (edge.y2() - edge.y1()) / length;
        for (int i = 0, j = xy.length - 2; i < xy.length; j = i, i += 2) {
            double x = xy[i] - edge.x1();
            double y = xy[i + 1] - edge.y1();
            if (Math.abs(x * wayY - y * wayX) <= WIDEST_GAP) {
                addCut((x * wayX + y * wayY) / length);
            }
            addCut(edge.crossing(xy[j], xy[j + 1], xy[i], xy[i + 1]));
        }
    }

    private void addCut(double share) {
        if (share > 0 && share < 1) {
            cuts = cutCount == cuts.length ? Arrays.copyOf(cuts, 2 * cutCount) : cuts;
            cuts[cutCount++] = share;
        }
    }

    private boolean isBuried(Edge edge, double share) {
        double reach = WIDEST_GAP / edge.length();
        double outX = (edge.y2() - edge.y1()) * reach;
        double outY = (edge.x1() - edge.x2()) * reach;
        double x = edge.xAt(share);
        double y = edge.yAt(share);
        return isCovered(x + outX, y + outY) && (!edge.twoSided() || isCovered(x - outX, y - outY));
    }

    private boolean isCovered(double x, double y) {
        for (int i = 0; i < neighbours.size() && work < MOST_WORK; i++) {
            work += neighbours.get(i).bounds().contains(x, y) ? neighbours.get(i).xy.length : 1;
            if (neighbours.get(i).covers(x, y)) {
                return true;
            }
        }
        return false;
    }
}
