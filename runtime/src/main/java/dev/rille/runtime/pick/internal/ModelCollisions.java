package dev.rille.runtime.pick.internal;

import dev.rille.runtime.error.ArgumentException;
import dev.rille.runtime.error.internal.Check;
import dev.rille.runtime.error.internal.Owner;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.handle.Handles;
import dev.rille.runtime.model.internal.ModelStore;
import dev.rille.runtime.model.internal.TerrainSurfaces;
import dev.rille.runtime.pick.CapsuleMove;
import dev.rille.runtime.pick.Collisions3d;
import dev.rille.runtime.pick.Hit;
import dev.rille.runtime.pick.Ray;
import dev.rille.runtime.pick.Shape3d;
import java.util.Optional;
import org.joml.Vector3dc;

/** Checks the arguments of each query, and hands it on. */
public final class ModelCollisions implements Collisions3d {
    private static final double MAX_LENGTH = 1e6;
    private static final double MIN_RADIUS = 1e-3;

    private final Owner owner = new Owner();
    private final Handles handles;
    private final ModelRays rays;
    private final ModelOverlaps overlaps;
    private final CapsuleMover mover;

    public ModelCollisions(Handles handles, ModelStore models, TriangleTrees trees) {
        this.handles = handles;
        PlacedParts parts = new PlacedParts(models, trees);
        rays = new ModelRays(parts);
        overlaps = new ModelOverlaps(parts);
        mover = new CapsuleMover(parts, new TerrainSurfaces(models));
    }

    @Override
    public Optional<Hit> raycast(long[] models, Ray ray) {
        check(models);
        return rays.cast(models, ray);
    }

    @Override
    public long findOverlap(Shape3d shape, long[] models) {
        check(models);
        return overlaps.find(shape, models);
    }

    @Override
    public CapsuleMove moveCapsule(
            Shape3d capsule, long[] models, Vector3dc motion, double stepHeight, double maxSlope) {
        check(models);
        Check.range("radius", capsule.radius(), MIN_RADIUS, MAX_LENGTH);
        Check.range("dx", motion.x(), -MAX_LENGTH, MAX_LENGTH);
        Check.range("dy", motion.y(), -MAX_LENGTH, MAX_LENGTH);
        Check.range("dz", motion.z(), -MAX_LENGTH, MAX_LENGTH);
        Check.range("step_height", stepHeight, 0, MAX_LENGTH);
        Check.range("max_slope", maxSlope, 0, 89);
        return mover.move(capsule, models, motion, stepHeight, maxSlope);
    }

    private void check(long[] models) {
        owner.check();
        for (int i = 0; i < models.length; i++) {
            if (!handles.isValid(models[i], HandleKind.MODEL)) {
                String place = models.length > 1 ? "item " + (i + 1) + ": " : "";
                throw new ArgumentException("models", place + handles.whyInvalid(models[i], HandleKind.MODEL));
            }
        }
    }
}
