package dev.rille.runtime.physics.internal;

import dev.rille.runtime.physics.BodyShape;
import dev.rille.runtime.physics.BodyType;
import dev.rille.runtime.physics.internal.solver.Contact;
import dev.rille.runtime.physics.internal.solver.Manifold;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.joml.Vector2f;

/**
 * Box2D collides a body with each tile alone, so the body catches on corners that lie flat in a floor. This finds such
 * contacts: they push the body back over a neighbour's surface, which runs up to the corner and carries the body.
 * Lengths are in metres.
 */
final class Seams {
    /** A lower step is no step. Box2D keeps polygons further apart than this. */
    private static final float LEVEL = 0.012f;

    private static final float WIDEST_GAP = 0.03f;
    /** How deep a body may have sunk and still be said to touch a corner. */
    private static final float NEAR_CORNER = 0.2f;
    /** How much higher than the body's lowest corner another may be, and carry it too. */
    private static final float CARRYING = 0.02f;
    /** A body that rests on a surface is no higher over it than this. */
    private static final float NEAR_SURFACE = 0.03f;
    /** The sine of an angle that is only rounding. */
    private static final float PARALLEL = 0.001f;

    /** The sine of the least angle between a face and a neighbour's surface that buries it. */
    private static final float BURYING = 0.25f;

    /** How far a body may move into a surface in one step while a tile is ignored. */
    private static final float DEEPEST_SWING = 0.05f;

    enum Kind {
        NONE,
        /** The tile lies wholly under its neighbour's surface. */
        FLAT,
        /** The corner is buried, but the tile rises from it and must still stop the body. */
        RAMP
    }

    private final Vector2f normal = new Vector2f();
    private final Vector2f edge = new Vector2f();
    private List<Collider> found = new ArrayList<>();
    private final Predicate<Collider> collect = this::collectStatic;
    private float stepSeconds;
    /** Of the body over the edge that {@link #carries} last looked at. */
    private float height;

    /** Whether it rests there on a whole side. */
    private boolean liesFlat;

    private long layout;
    private int staticPieces;

    void beforeStep(float seconds) {
        stepSeconds = seconds;
    }

    /** For when a static body comes, moves or goes. */
    void layoutChanged() {
        layout++;
    }

    void countStatic(int change) {
        staticPieces += change;
        layoutChanged();
    }

    boolean arePossible() {
        return staticPieces > 1;
    }

    Kind classify(Contact<Collider> contact, Collider a, Collider b) {
        boolean tileIsA = a.body.settings.type == BodyType.STATIC;
        Collider collider = tileIsA ? a : b;
        Part owner = collider.part;
        ConvexPiece[] pieces = collider.pieces;
        if (!arePossible() || owner.settings.type != BodyType.STATIC || pieces.length == 0) {
            return Kind.NONE;
        }
        // Box2D puts a chain first.
        int segment = owner.outline.shape == BodyShape.CHAIN ? contact.segment() : 0;
        if (segment != 0 && segment != owner.outline.points.length / 2 - 2) {
            return Kind.NONE;
        }
        ConvexPiece tile = located(pieces[Math.min(segment, 1)], owner);
        Manifold manifold = contact.manifold();
        normal.set(manifold.normal).mul(tileIsA ? 1 : -1);
        int corner = touchedCorner(tile, manifold);
        return corner < 0 ? Kind.NONE : classifyCorner(tile, corner, owner, tileIsA ? b : a);
    }

    private ConvexPiece located(ConvexPiece piece, Part owner) {
        if (piece.layout != layout) {
            piece.layout = layout;
            piece.locate(owner.body);
            piece.locateEdges();
            piece.forgetNeighbours();
        }
        return piece;
    }

    /** The corner that points along the normal and has all the contact's points near it, or -1. */
    private int touchedCorner(ConvexPiece tile, Manifold manifold) {
        Vector2f first = manifold.firstPoint;
        Vector2f last = manifold.lastPoint;
        float nearest = NEAR_CORNER * NEAR_CORNER;
        int corner = -1;
        for (int i = 0; i < tile.corners && tile.corners > 1; i++) {
            float distance =
                    Math.max(first.distanceSquared(tile.x(i), tile.y(i)), last.distanceSquared(tile.x(i), tile.y(i)));
            if (distance < nearest && steepestEdge(tile, i) < PARALLEL) {
                nearest = distance;
                corner = i;
            }
        }
        return corner;
    }

    /** How far the two edges that leave a corner follow the normal, as the greater cosine. */
    private float steepestEdge(ConvexPiece tile, int corner) {
        int before = (corner == 0 ? tile.corners : corner) - 1;
        return Math.max(
                Vectors.dot(normal, tile.edges[2 * corner], tile.edges[2 * corner + 1]),
                -Vectors.dot(normal, tile.edges[2 * before], tile.edges[2 * before + 1]));
    }

    private Kind classifyCorner(ConvexPiece tile, int corner, Part owner, Collider moving) {
        Part mover = moving.part;
        ConvexPiece body = moving.pieces[0];
        boolean round = body.corners == 1;
        boolean onFace = steepestEdge(tile, corner) > -PARALLEL;
        float leastLean = onFace && !round ? BURYING : PARALLEL;
        List<Collider> neighbours = neighbours(tile, corner, owner);
        Kind kind = Kind.NONE;
        for (int i = 0; i < neighbours.size(); i++) {
            Part other = neighbours.get(i).part;
            for (ConvexPiece piece : neighbours.get(i).pieces) {
                if (piece == tile || piece.corners == 1) {
                    continue;
                }
                located(piece, other);
                for (int start = 0; start < piece.corners; start++) {
                    if (!leadsAway(piece, start, tile.x(corner), tile.y(corner), leastLean)
                            || !isSolidFor(other, mover)) {
                        continue;
                    }
                    body.locate(mover.body);
                    if (!carries(body, tile.x(corner), tile.y(corner), piece, start)
                            || mayBreakThrough(mover, round, other)) {
                        continue;
                    }
                    if (liesUnder(tile, piece.x(start), piece.y(start))) {
                        return Kind.FLAT;
                    }
                    if (!onFace && !round && height < CARRYING && mover.touches.containsKey(other)) {
                        kind = Kind.RAMP;
                    }
                }
            }
        }
        return kind;
    }

    private List<Collider> neighbours(ConvexPiece tile, int corner, Part owner) {
        found = tile.neighbours(corner);
        if (found.isEmpty()) {
            float x = tile.x(corner);
            float y = tile.y(corner);
            owner.body.world.query(collect, x - WIDEST_GAP, y - WIDEST_GAP, x + WIDEST_GAP, y + WIDEST_GAP);
        }
        return found;
    }

    private boolean collectStatic(Collider collider) {
        if (collider.body.settings.type == BodyType.STATIC && !collider.forQueries) {
            found.add(collider);
        }
        return true;
    }

    private static boolean isSolidFor(Part neighbour, Part mover) {
        Touch touch = mover.touches.get(neighbour);
        return !neighbour.settings.sensor
                && neighbour.settings.meets(mover.settings)
                && (touch == null || !touch.passing);
    }

    /** Tells whether an edge passes a point and goes on the way the normal leans. Leaves its direction in {@link #edge}. */
    private boolean leadsAway(ConvexPiece piece, int start, float x, float y, float leastLean) {
        int end = piece.next(start);
        edge.set(piece.edges[2 * start], piece.edges[2 * start + 1]);
        float lean = edge.dot(normal);
        float way = Math.signum(lean);
        return Math.abs(lean) > leastLean
                && Math.abs(piece.along(start, x, y, edge.y, -edge.x)) < LEVEL
                && way * piece.along(lean > 0 ? start : end, x, y, edge.x, edge.y) < WIDEST_GAP
                && way * piece.along(lean > 0 ? end : start, x, y, edge.x, edge.y) > LEVEL / 2;
    }

    /** Tells whether the body is outside the edge, and lowest over it. Two tiles must not each leave it to the other. */
    private boolean carries(ConvexPiece body, float x, float y, ConvexPiece piece, int start) {
        float way = Math.signum(edge.dot(normal));
        int nearEnd = way > 0 ? start : piece.next(start);
        float gap = Math.max(0, way * piece.along(nearEnd, x, y, edge.x, edge.y));
        float lowest = Float.POSITIVE_INFINITY;
        float lowestOver = Float.POSITIVE_INFINITY;
        float heights = 0;
        for (int i = 0; i < body.corners; i++) {
            float above = body.along(i, x, y, edge.y, -edge.x);
            heights += above;
            lowest = Math.min(lowest, above);
            if (way * body.along(i, x, y, edge.x, edge.y) > gap) {
                lowestOver = Math.min(lowestOver, above);
            }
        }
        height = lowest;
        int carrying = 0;
        for (int i = 0; i < body.corners; i++) {
            carrying += body.along(i, x, y, edge.y, -edge.x) < lowest + CARRYING ? 1 : 0;
        }
        liesFlat = carrying > 1 && lowest < NEAR_SURFACE;
        return heights > 0 && lowestOver < lowest + CARRYING;
    }

    /** Box2D looks for no impact with an ignored tile for the rest of the step. So a fast body needs a sure neighbour. */
    private boolean mayBreakThrough(Part mover, boolean round, Part neighbour) {
        Touch touch = mover.touches.get(neighbour);
        boolean neighbourIgnored = touch != null && !touch.decided;
        // The neighbour stops only one corner of a body that turns.
        boolean tumbles = !round && !mover.settings.fixedRotation;
        if (!neighbourIgnored && !tumbles) {
            return false;
        }
        // However hard a body that lies flat is pressed down, its contact with the neighbour takes all of that.
        boolean isHeldUp = liesFlat && touch != null && !neighbourIgnored;
        float falling = isHeldUp ? 0 : Math.max(0, -Vectors.dot(mover.body.body.velocity(), edge.y, -edge.x));
        double swinging = tumbles
                ? Math.abs(mover.body.body.spin())
                        * Math.sqrt(3 * mover.body.weight.inertia() / mover.body.weight.mass())
                : 0;
        return (falling + swinging) * stepSeconds > DEEPEST_SWING;
    }

    private boolean liesUnder(ConvexPiece tile, float edgeX, float edgeY) {
        for (int i = 0; i < tile.corners; i++) {
            if (tile.along(i, edgeX, edgeY, edge.y, -edge.x) > LEVEL) {
                return false;
            }
        }
        return true;
    }
}
