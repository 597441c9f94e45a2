package dev.rille.runtime.physics.internal;

import dev.rille.runtime.geometry.internal.Polygons;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2fc;

/** Cuts an outline into triangles. */
final class ShatterPattern {
    private ShatterPattern() {}

    /** They meet at the point where every edge faces it. Otherwise they meet at the centre, or are cut corner to corner. */
    static List<float[]> of(float[] corners, Vector2fc point, Vector2fc centre) {
        for (Vector2fc apex : List.of(point, centre)) {
            List<float[]> fan = IntStream.range(0, corners.length / 2)
                    .mapToObj(i -> new float[] {
                        apex.x(),
                        apex.y(),
                        corners[2 * i],
                        corners[2 * i + 1],
                        corners[(2 * i + 2) % corners.length],
                        corners[(2 * i + 3) % corners.length]
                    })
                    .toList();
            double whole = Polygons.signedArea(corners);
            if (fan.stream().allMatch(shard -> Polygons.signedArea(shard) / whole > 0.05 / fan.size())) {
                return fan;
            }
        }
        int[] triangles = Polygons.triangulate(corners);
        return IntStream.range(0, triangles.length / 3)
                .mapToObj(i ->
                        Colliders.pick(corners, List.of(triangles[3 * i], triangles[3 * i + 1], triangles[3 * i + 2])))
                .toList();
    }
}
