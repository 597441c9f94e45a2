package dev.rille.runtime.physics.internal.terrain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** A terrain as it lies in the world. Asking about it changes nothing in the solver. */
public final class TerrainGeometry {
    private final Supplier<TerrainSource> sources;
    private final Matrix3x2d toWorld = new Matrix3x2d();
    private final Matrix3x2d toOwn = new Matrix3x2d();
    private final Vector2d point = new Vector2d();
    private final IntConsumer visitPatch = this::visitEdges;
    private EdgeVisitor visitor = (x1, y1, x2, y2, twoSided) -> {};
    private @Nullable PatchGrid grid;
    private @Nullable Edge hit;
    private double hitAt;

    public TerrainGeometry(Supplier<TerrainSource> sources) {
        this.sources = sources;
    }

    public void place(double x, double y, double radians) {
        double cos = StrictMath.cos(radians);
        double sin = StrictMath.sin(radians);
        toWorld.set(cos, sin, -sin, cos, x, y).invert(toOwn);
    }

    /** Has the next use ask for a new source. */
    public void reset() {
        grid = null;
    }

    public PatchGrid grid() {
        if (grid == null) {
            grid = new PatchGrid(sources.get());
        }
        return grid;
    }

    /** The result is reused. */
    public Vector2d toOwn(double x, double y) {
        return toOwn.transformPosition(x, y, point);
    }

    /** The rectangle in the world around one of the terrain's own. */
    public Area toWorld(Area area) {
        return around(area, toWorld);
    }

    private Area around(Area area, Matrix3x2d transform) {
        double[] xy = {
            area.left(), area.top(), area.right(), area.top(), area.right(), area.bottom(), area.left(), area.bottom()
        };
        for (int i = 0; i < xy.length; i += 2) {
            transform.transformPosition(xy[i], xy[i + 1], point);
            xy[i] = point.x;
            xy[i + 1] = point.y;
        }
        return Area.around(xy);
    }

    private Edge transformed(Edge edge, Matrix3x2d transform) {
        Vector2d start = transform.transformPosition(edge.x1(), edge.y1(), new Vector2d());
        transform.transformPosition(edge.x2(), edge.y2(), point);
        return new Edge(start.x, start.y, point.x, point.y, edge.twoSided(), null, null);
    }

    public void forEachIndexNear(double x, double y, double reach, IntConsumer action) {
        toOwn(x, y);
        grid().forEachIndex(point.x - reach, point.y - reach, point.x + reach, point.y + reach, action);
    }

    /** Visits at least the edges within some reach of a point. */
    public void forEachEdgeNear(double x, double y, double reach, EdgeVisitor edgeVisitor) {
        visitor = edgeVisitor;
        forEachIndexNear(x, y, reach, visitPatch);
    }

    private void visitEdges(int index) {
        forEachEdge(grid().patch(index).edges(), visitor);
    }

    public void forEachEdge(List<Edge> edges, EdgeVisitor edgeVisitor) {
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            toWorld.transformPosition(edge.x1(), edge.y1(), point);
            float x = (float) point.x;
            float y = (float) point.y;
            toWorld.transformPosition(edge.x2(), edge.y2(), point);
            edgeVisitor.visit(x, y, (float) point.x, (float) point.y, edge.twoSided());
        }
    }

    /** Both ends of each edge, as x and y in turn. An edge that runs through several patches is whole again. */
    public float[] allEdges() {
        List<Edge> parts = new ArrayList<>();
        BitSet occupied = new BitSet();
        grid().source.visit(grid().bounds, piece -> {
            grid().forEachIndex(piece.bounds(), occupied::set);
            return true;
        });
        occupied.stream().forEach(index -> parts.addAll(grid().patch(index).edges()));
        List<Edge> edges = EdgeLinker.join(parts);
        float[] ends = new float[4 * edges.size()];
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = transformed(edges.get(i), toWorld);
            ends[4 * i] = (float) edge.x1();
            ends[4 * i + 1] = (float) edge.y1();
            ends[4 * i + 2] = (float) edge.x2();
            ends[4 * i + 3] = (float) edge.y2();
        }
        return ends;
    }

    /**
     * Returns the share of a ray at which it first meets an edge from outside, and writes the normal there. The result is
     * infinite if that is not within the given share.
     */
    public double castRay(double x1, double y1, double x2, double y2, double within, Vector2f normal) {
        Edge ray = transformed(new Edge(x1, y1, x2, y2, false, null, null), toOwn);
        double[] span = ray.spanIn(grid().bounds.grown(1));
        if (span == null) {
            return Double.POSITIVE_INFINITY;
        }
        hit = null;
        hitAt = Math.min(within, span[1]);
        double stride = grid().size / ray.length();
        for (double from = span[0]; from <= hitAt; from += stride) {
            double to = Math.min(from + stride, hitAt);
            grid().forEachIndex(
                            Area.around(ray.xAt(from), ray.yAt(from), ray.xAt(to), ray.yAt(to)),
                            index -> castIn(index, ray));
        }
        if (hit == null) {
            return Double.POSITIVE_INFINITY;
        }
        Vector2f along = EdgeLinker.direction(transformed(hit, toWorld));
        float side = comesFromOutside(ray, hit) ? 1 : -1;
        // Adding 0 turns -0 into 0.
        normal.set(side * along.y + 0, -side * along.x + 0);
        return hitAt;
    }

    private void castIn(int index, Edge ray) {
        for (Edge edge : grid().patch(index).edges()) {
            double share = ray.crossing(edge.x1(), edge.y1(), edge.x2(), edge.y2());
            if (share <= hitAt && (edge.twoSided() || comesFromOutside(ray, edge))) {
                hit = edge;
                hitAt = share;
            }
        }
    }

    private static boolean comesFromOutside(Edge ray, Edge edge) {
        return (ray.x2() - ray.x1()) * (edge.y2() - edge.y1()) < (ray.y2() - ray.y1()) * (edge.x2() - edge.x1());
    }

    /** Tells whether a piece overlaps a rectangle, which may have no size. */
    public boolean overlaps(double left, double top, double right, double bottom) {
        Area rectangle = new Area(left, top, right, bottom);
        Area own = around(rectangle, toOwn).intersection(grid().bounds);
        Vector2d corner = new Vector2d(toOwn(left, top));
        boolean isPoint = left == right && top == bottom;
        return !own.isEmpty()
                && !grid().source
                        .visit(
                                own,
                                piece -> !(piece.covers(corner.x, corner.y)
                                        || (!isPoint && reachesInto(piece, rectangle))));
    }

    private boolean reachesInto(Piece piece, Area rectangle) {
        for (int i = 0; i < piece.edgeCount(); i++) {
            if (transformed(piece.edge(i), toWorld).spanIn(rectangle) != null) {
                return true;
            }
        }
        return false;
    }
}
