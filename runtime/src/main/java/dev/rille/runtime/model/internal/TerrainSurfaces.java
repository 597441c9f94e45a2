package dev.rille.runtime.model.internal;

import org.joml.Matrix4f;

/** Finds the ground that the terrains among some models make. */
public final class TerrainSurfaces {
    private final ModelStore models;
    private final TerrainProbe probe = new TerrainProbe();
    private final Matrix4f placement = new Matrix4f();

    public TerrainSurfaces(ModelStore models) {
        this.models = models;
    }

    /** Returns the height of the lowest terrain at a place, or infinity. One that is upside down is a roof. */
    public double lowest(long[] handles, double x, double z) {
        double lowest = Double.POSITIVE_INFINITY;
        for (long handle : handles) {
            Model model = models.get(handle);
            if (model.source() instanceof TerrainModel terrain
                    && model.placement(placement).m11() > 0) {
                double height = probe.height(terrain.grid(), placement, x, z);
                lowest = height < lowest ? height : lowest;
            }
        }
        return lowest;
    }
}
