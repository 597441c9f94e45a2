package dev.rille.runtime.physics.internal;

import dev.rille.runtime.geometry.internal.Polygons;
import dev.rille.runtime.physics.BodyShape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Turns an outline into shapes that Box2D takes: convex, of at most 8 corners, and none of those close or in line. */
final class Colliders {
    private static final int MAX_CORNERS = 8;
    /** Box2D welds corners within 5 cm, and aborts if fewer than three are left. */
    private static final float WELDED = 0.052f;

    private Colliders() {}

    /**
     * Returns how many it added. They have no density: the body's mass comes from the outline, which also has the
     * slivers that are left out here.
     */
    static int addTo(RigidBody owner, float pixelsPerMetre) {
        Outline outline = owner.outline;
        float[] metres = outline.points.clone();
        for (int i = 0; i < metres.length; i++) {
            metres[i] /= pixelsPerMetre;
        }
        if (outline.shape == BodyShape.CHAIN) {
            owner.body.addChain(
                    metres, outline.closed, new Collider(owner, outline.closed ? new ConvexPiece[0] : ends(metres)));
            return 1;
        }
        if (outline.isBox) {
            owner.body.addBox(metres[0], metres[1], new Collider(owner, new ConvexPiece(metres)));
            return 1;
        }
        List<float[]> pieces = outline.shape == BodyShape.POLYGON
                ? convexPieces(metres).stream()
                        .map(Colliders::sturdy)
                        .filter(piece -> piece.length >= 6)
                        .toList()
                : List.of();
        if (pieces.isEmpty()) {
            // A polygon that is too small for Box2D collides as a circle of its area.
            float radius = (float) Math.sqrt(outline.area / Math.PI) / pixelsPerMetre;
            owner.body.addCircle(radius, new Collider(owner, new ConvexPiece(0, 0)));
            return 1;
        }
        pieces.forEach(piece -> owner.body.addPolygon(piece, new Collider(owner, new ConvexPiece(piece))));
        return pieces.size();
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
            if (kept.stream().allMatch(other -> Outline.areApart(xy, at, 2 * other, WELDED))) {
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
