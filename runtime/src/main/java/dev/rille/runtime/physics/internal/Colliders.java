package dev.rille.runtime.physics.internal;

import dev.rille.runtime.geometry.internal.Polygons;
import dev.rille.runtime.physics.internal.solver.SolverBody;
import dev.rille.runtime.physics.internal.terrain.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2f;
import org.joml.Vector2fc;
import org.jspecify.annotations.Nullable;

/** Turns an outline into shapes that Box2D takes: convex, of at most 8 corners, and none of those close or in line. */
final class Colliders {
    private static final int MAX_CORNERS = 8;
    /** Box2D welds corners within 5 cm, and aborts if fewer than three are left. */
    private static final float WELDED = 0.052f;

    /** A box has a skin and a circle has none. So a capsule's middle would stand out, and catch on ledges. */
    private static final float CAPSULE_INSET = 1.25f * Collider.SKIN;

    private Colliders() {}

    /** They have no density: the body's mass comes from the outlines, which also have the slivers that are left out here. */
    static List<Collider> addTo(SolverBody<Collider> body, Part part, float scale) {
        Outline outline = part.outline;
        return switch (outline.shape) {
            case CIRCLE -> List.of(circleOfSameArea(body, part, scale));
            case CAPSULE -> capsule(body, part, scale);
            case POLYGON ->
                outline.isBox()
                        ? List.of(box(body, part, outline.halfWidth, outline.halfHeight, scale))
                        : polygon(body, part, scale);
            case CHAIN -> {
                float[] points = metres(outline.points, scale);
                ConvexPiece[] ends = outline.closed ? new ConvexPiece[0] : ends(points);
                yield List.of(
                        new Collider(part, tag -> body.addChain(points, outline.closed, tag), Collider.SKIN, ends));
            }
            case TILEMAP -> List.of();
        };
    }

    /** Adds none if a float cannot tell the edge's ends apart. */
    static List<Collider> addEdge(SolverBody<Collider> body, Part part, Edge edge, float scale) {
        float[] ends = metres(part.outline.points, scale);
        if (ends[0] == ends[2] && ends[1] == ends[3]) {
            return List.of();
        }
        Vector2f before = beyond(ends[0], ends[1], edge.before());
        Vector2f after = beyond(ends[2], ends[3], edge.after());
        return List.of(new Collider(
                part, tag -> body.addEdge(ends, before, after, tag), Collider.SKIN, new ConvexPiece(ends)));
    }

    private static @Nullable Vector2f beyond(float x, float y, @Nullable Vector2fc direction) {
        return direction == null ? null : new Vector2f(x, y).add(direction);
    }

    private static float[] metres(float[] pixels, float scale) {
        float[] metres = new float[pixels.length];
        for (int i = 0; i < metres.length; i++) {
            metres[i] = pixels[i] / scale;
        }
        return metres;
    }

    private static Collider circle(SolverBody<Collider> body, Part part, float x, float y, float radius) {
        return new Collider(part, tag -> body.addCircle(x, y, radius, tag), radius, new ConvexPiece(x, y));
    }

    private static Collider circleOfSameArea(SolverBody<Collider> body, Part part, float scale) {
        Outline outline = part.outline;
        float radius = (float) Math.sqrt(outline.area / Math.PI) / scale;
        return circle(body, part, outline.centreX / scale, outline.centreY / scale, radius);
    }

    /** The size is in pixels. */
    private static Collider box(SolverBody<Collider> body, Part part, float halfWidth, float halfHeight, float scale) {
        float x = part.outline.centreX / scale;
        float y = part.outline.centreY / scale;
        float angle = part.outline.radians;
        float right = halfWidth / scale;
        float low = halfHeight / scale;
        float[] corners = {right, low, -right, low, -right, -low, right, -low};
        ConvexPiece piece = new ConvexPiece(Outline.transform(corners, x, y, angle, new float[corners.length]));
        return new Collider(part, tag -> body.addBox(x, y, right, low, angle, tag), Collider.SKIN, piece);
    }

    private static List<Collider> capsule(SolverBody<Collider> body, Part part, float scale) {
        Outline outline = part.outline;
        if (outline.halfWidth + outline.halfHeight == 0) {
            return List.of(circleOfSameArea(body, part, scale));
        }
        float[] ends = metres(outline.ends(), scale);
        Collider fullWidth = middle(body, part, outline.radius, scale);
        fullWidth.forQueries = true;
        return List.of(
                fullWidth,
                middle(body, part, Math.max(outline.radius / 2, outline.radius - CAPSULE_INSET * scale), scale),
                circle(body, part, ends[0], ends[1], outline.radius / scale),
                circle(body, part, ends[2], ends[3], outline.radius / scale));
    }

    private static Collider middle(SolverBody<Collider> body, Part capsule, float halfThickness, float scale) {
        Outline outline = capsule.outline;
        return outline.halfWidth > 0
                ? box(body, capsule, outline.halfWidth, halfThickness, scale)
                : box(body, capsule, halfThickness, outline.halfHeight, scale);
    }

    /** One that is too small for Box2D collides as a circle. */
    private static List<Collider> polygon(SolverBody<Collider> body, Part part, float scale) {
        List<Collider> colliders = convexPieces(metres(part.outline.points, scale)).stream()
                .map(Colliders::sturdy)
                .filter(piece -> piece.length >= 6)
                .map(piece ->
                        new Collider(part, tag -> body.addPolygon(piece, tag), Collider.SKIN, new ConvexPiece(piece)))
                .toList();
        return colliders.isEmpty() ? List.of(circleOfSameArea(body, part, scale)) : colliders;
    }

    private static ConvexPiece[] ends(float[] chain) {
        return new ConvexPiece[] {
            new ConvexPiece(Arrays.copyOf(chain, 4)),
            new ConvexPiece(Arrays.copyOfRange(chain, chain.length - 4, chain.length))
        };
    }

    /** Triangles, joined wherever the result is still convex. */
    private static List<float[]> convexPieces(float[] xy) {
        double winding = Math.signum(Polygons.signedArea(xy));
        int[] triangles = Polygons.triangulate(xy);
        List<List<Integer>> pieces = new ArrayList<>();
        for (int i = 0; i < triangles.length; i += 3) {
            List<Integer> piece = List.of(triangles[i], triangles[i + 1], triangles[i + 2]);
            for (int other = pieces.size() - 1; other >= 0; other--) {
                List<Integer> joined = joined(piece, pieces.get(other));
                if (!joined.isEmpty() && joined.size() <= MAX_CORNERS && isConvex(xy, joined, winding)) {
                    piece = joined;
                    pieces.remove(other);
                }
            }
            pieces.add(piece);
        }
        return pieces.stream().map(piece -> pick(xy, piece)).toList();
    }

    /** Corners keep the polygon's own order, so two pieces that share an edge join by sorting. */
    private static List<Integer> joined(List<Integer> first, List<Integer> second) {
        return first.stream().filter(second::contains).count() == 2
                ? Stream.concat(first.stream(), second.stream())
                        .distinct()
                        .sorted()
                        .toList()
                : List.of();
    }

    private static double turnAt(float[] xy, List<Integer> corners, int i) {
        int count = corners.size();
        return Polygons.turn(xy, corners.get((i + count - 1) % count), corners.get(i), corners.get((i + 1) % count));
    }

    private static boolean isConvex(float[] xy, List<Integer> corners, double winding) {
        return IntStream.range(0, corners.size()).allMatch(i -> turnAt(xy, corners, i) * winding >= 0);
    }

    static float[] pick(float[] xy, List<Integer> corners) {
        float[] picked = new float[2 * corners.size()];
        for (int i = 0; i < picked.length; i++) {
            picked[i] = xy[2 * corners.get(i / 2) + i % 2];
        }
        return picked;
    }

    /** Drops corners that Box2D would weld, or whose turn would be lost in the rounding of its floats. */
    private static float[] sturdy(float[] xy) {
        double farthest = IntStream.range(0, xy.length)
                .mapToDouble(i -> Math.abs(xy[i]))
                .max()
                .orElse(0);
        double leastTurn = 1e-4 + 4e-6 * farthest * farthest;
        List<Integer> kept = new ArrayList<>();
        for (int corner = 0; corner < xy.length / 2; corner++) {
            int at = 2 * corner;
            if (kept.stream().allMatch(other -> PointLists.areApart(xy, at, 2 * other, WELDED))) {
                kept.add(corner);
            }
        }
        for (int i = 0; i < kept.size() && kept.size() >= 3; i++) {
            if (Math.abs(turnAt(xy, kept, i)) < leastTurn) {
                kept.remove(i);
                i = -1;
            }
        }
        return pick(xy, kept);
    }
}
