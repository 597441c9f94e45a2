package dev.rille.examples.assets;

import static java.lang.StrictMath.PI;
import static java.lang.StrictMath.max;

import java.util.List;

/** Faceted scenery, about one unit across and resting on y = 0. */
final class Props {
    private static final Material STONE = Material.flat("stone", Palette.LAVENDER);
    private static final Material DARK_STONE = Material.flat("darkStone", Palette.DUSK);
    private static final Material TEAL = Material.flat("teal", Palette.TEAL);
    private static final Material MINT = Material.flat("mint", Palette.MINT);

    private Props() {}

    static Node rock() {
        Node rock = new Node("rock", Vec3.ZERO);
        rock.add(STONE, boulder(3).scaled(0.49, 0.42, 0.42));
        rock.add(STONE, boulder(8).scaled(0.14, 0.14, 0.14).at(0.38, 0, 0.32));
        return rock;
    }

    static Node crystal() {
        Node cluster = new Node("crystal", Vec3.ZERO);
        cluster.add(DARK_STONE, boulder(5).scaled(0.38, 0.11, 0.34));
        addShard(cluster, 0.97, 0.08, 4);
        addShard(cluster, 0.66, 0.52, 1.7);
        addShard(cluster, 0.55, 0.62, 4.9);
        addShard(cluster, 0.58, 0.5, 3.3);
        addShard(cluster, 0.38, 0.72, 0.3);
        return cluster;
    }

    private static void addShard(Node cluster, double length, double lean, double heading) {
        double radius = 0.04 + 0.12 * length;
        Vec3 shoulder = new Vec3(0, 0.76 * length, radius);
        List<Mesh> pieces =
                List.of(prism(new Vec3(0, 0, 0.6 * radius), shoulder), prism(shoulder, new Vec3(0, length, 0)));
        List<Mesh> placed = pieces.stream()
                .map(piece ->
                        piece.rotated(Vec3.X, lean).at(0, 0.05, 0.15 * lean).rotated(Vec3.Y, heading))
                .toList();
        cluster.add(TEAL, placed.get(0));
        cluster.add(MINT, placed.get(1));
    }

    /** Sweeps an edge around the y axis in six flat faces. */
    private static Mesh prism(Vec3 bottom, Vec3 top) {
        return Shapes.tessellate(
                6, 1, (u, v) -> bottom.times(1 - v).plus(top.times(v)).rotated(Vec3.Y, 2 * PI * u));
    }

    /** Returns a coarse, dented unit sphere whose underside is pressed flat against the floor. */
    private static Mesh boulder(int seed) {
        return Shapes.tessellate(8, 5, (u, v) -> {
            int row = (int) Math.round(v * 5);
            int column = row % 5 == 0 ? 0 : (int) Math.round(u * 8) % 8;
            double latitude = PI * (v - 0.5) + 0.3 * (Noise.random(seed, column, row) - 0.5);
            // Each row is half a step round from the one below, which makes the facets triangular.
            double longitude = 2 * PI * (column - 0.5 * row + 0.4 * Noise.random(seed + 100, column, row)) / 8;
            double radius = 0.92 + 0.14 * Noise.random(seed + 200, column, row);
            Vec3 point = Vec3.Z.times(radius).rotated(Vec3.X, -latitude).rotated(Vec3.Y, longitude);
            return new Vec3(point.x(), max(0, point.y() + 0.55), point.z());
        });
    }
}
