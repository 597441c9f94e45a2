package dev.rille.runtime.physics.internal.terrain;

import java.util.ArrayList;
import java.util.List;

/** The pieces in one square of a terrain, and the part of their merged outline that lies there. */
public final class Patch {
    /** A patch looks this far around it, to know which edges are buried and how its outline goes on. */
    static final double MARGIN = 4;

    private static final int MOST_PIECES = 20_000;

    private final List<Piece> pieces = new ArrayList<>();
    private final List<Edge> edges = new ArrayList<>();
    private final boolean complete;

    Patch(TerrainSource source, Area square) {
        Area around = square.grown(MARGIN);
        boolean hasAllPieces = source.visit(around, piece -> {
            if (piece.bounds().overlaps(around)) {
                pieces.add(piece);
            }
            return pieces.size() < MOST_PIECES;
        });
        OutlineMerger merger = new OutlineMerger(pieces, around);
        complete = hasAllPieces && !merger.isCutShort();
        EdgeLinker.join(merger.edges).forEach(edge -> addPartIn(square, edge));
    }

    private void addPartIn(Area square, Edge edge) {
        double[] span = edge.spanIn(square);
        if (span == null) {
            return;
        }
        Edge part = edge.slice(span[0], span[1]);
        // An edge along the right or the bottom side is the next patch's.
        if (part.length() > 1e-4 && part.xAt(0.5) < square.right() && part.yAt(0.5) < square.bottom()) {
            edges.add(part.between(
                    span[0] > 0 ? EdgeLinker.direction(edge).negate() : edge.before(),
                    span[1] < 1 ? EdgeLinker.direction(edge) : edge.after()));
        }
    }

    public List<Edge> edges() {
        return edges;
    }

    /** About how much memory it takes in the solver, as a number of edges. */
    public int weight() {
        return 10 + edges.size() + pieces.size() / 4;
    }

    /** False if it has so many pieces or edges that some were left out. */
    public boolean isComplete() {
        return complete;
    }

    public boolean covers(double x, double y) {
        for (int i = 0; i < pieces.size(); i++) {
            if (pieces.get(i).covers(x, y)) {
                return true;
            }
        }
        return false;
    }
}
