package dev.rille.runtime.light;

import dev.rille.runtime.error.internal.Check;

/** How shadows are drawn. It never changes: each {@code with} method returns a copy. */
public final class ShadowSettings {
    /** A distance that fits the scene, a resolution of 2,048, and billboards that cast shadows. */
    public static final ShadowSettings DEFAULT = new ShadowSettings(0, 2048, true);

    private final float distance;
    private final int resolution;
    private final boolean billboards;

    private ShadowSettings(float distance, int resolution, boolean billboards) {
        this.distance = distance;
        this.resolution = resolution;
        this.billboards = billboards;
    }

    /** How far from the camera the directional light's shadows reach, or 0 if that is fitted to the scene. */
    public float distance() {
        return distance;
    }

    /** The width of each of the directional light's shadow maps, in texels. A spot light's is half as wide. */
    public int resolution() {
        return resolution;
    }

    /** Tells whether billboards cast shadows in the directional light. */
    public boolean billboards() {
        return billboards;
    }

    /** Changes {@link #distance}. */
    public ShadowSettings withDistance(float distance) {
        return new ShadowSettings(Check.range("distance", distance, 0, 1e9), resolution, billboards);
    }

    /** Changes {@link #resolution}, which must be from 256 to 4,096. */
    public ShadowSettings withResolution(int resolution) {
        return new ShadowSettings(distance, (int) Check.range("resolution", resolution, 256, 4096), billboards);
    }

    /** Changes {@link #billboards}. */
    public ShadowSettings withBillboards(boolean billboards) {
        return new ShadowSettings(distance, resolution, billboards);
    }
}
