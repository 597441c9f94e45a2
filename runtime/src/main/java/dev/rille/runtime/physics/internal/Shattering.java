package dev.rille.runtime.physics.internal;

import dev.rille.runtime.geometry.internal.Polygons;
import dev.rille.runtime.physics.BodyType;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2f;
import org.joml.Vector2fc;

/** Works out the pieces of a body. Each has the settings of the part that it comes from. */
final class Shattering {
    /** The corners are in the world. */
    @SuppressWarnings("ArrayRecordComponent") // Shards are never compared.
    record Shard(float[] corners, double density, BodySettings settings) {}

    private Shattering() {}

    /** Together they have the body's mass, even if some part is too small to leave any. */
    static List<Shard> shards(RigidBody whole, Vector2fc blast) {
        List<Shard> shards = new ArrayList<>();
        double shattered = 0;
        for (Part part : whole.parts) {
            Vector2f centre = part.centre(new Vector2f()).mul(whole.units.pixelsPerMetre);
            List<float[]> triangles = part.mass() == 0
                    ? List.of()
                    : ShatterPattern.of(part.vertices(), blast, centre).stream()
                            .filter(PointLists::hasArea)
                            .toList();
            double area = triangles.stream()
                    .mapToDouble(corners -> Math.abs(Polygons.signedArea(corners)))
                    .sum();
            BodySettings settings = part.settings.copy();
            settings.type = BodyType.DYNAMIC;
            triangles.forEach(corners -> shards.add(new Shard(corners, (float) part.mass() / area, settings)));
            shattered += triangles.isEmpty() ? 0 : (float) part.mass();
        }
        double share = whole.weight.mass() / shattered;
        return shards.stream()
                .map(shard -> new Shard(shard.corners, shard.density * share, shard.settings))
                .toList();
    }
}
