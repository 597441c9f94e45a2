package dev.rille.runtime.render.internal;

import dev.rille.runtime.light.internal.Light;
import org.joml.Matrix4f;
import org.joml.Vector3fc;

/** What a light sees, and the square of a layer that its depths are drawn into. */
final class ShadowMap {
    /** A wider map would have too few texels in its middle. */
    private static final float WIDEST_COSINE = (float) Math.cos(Math.toRadians(75));

    private static final float SPOT_NEAR = 0.05f;
    /** Room around a cone, for the filter and the offset from the surface. */
    private static final float MARGIN = 1.06f;

    final Matrix4f viewProjection = new Matrix4f();
    int layer;
    int left;
    int bottom;
    int size;
    /** The width of a texel in the world. For a spot light, that is at a depth of 1. */
    float texel;
    /** The distances from the camera between which a cascade fades out. */
    float fadeStart;

    float end;

    void place(int layer, int left, int bottom, int size) {
        this.layer = layer;
        this.left = left;
        this.bottom = bottom;
        this.size = size;
    }

    /** The camera has no part in this, so it cannot make the shadow shimmer. */
    void fit(Light spot) {
        float cosine = Math.max(spot.outerCosine(), WIDEST_COSINE);
        float spread = MARGIN * (float) Math.sqrt(1 - cosine * cosine) / cosine;
        float near = Math.min(SPOT_NEAR, spot.reach() / 100);
        Vector3fc along = spot.direction();
        Vector3fc from = spot.position();
        boolean vertical = Math.abs(along.y()) > 0.999f;
        viewProjection
                .setFrustum(-spread * near, spread * near, -spread * near, spread * near, near, spot.reach())
                .lookAlong(along.x(), along.y(), along.z(), 0, vertical ? 0 : 1, vertical ? 1 : 0)
                .translate(-from.x(), -from.y(), -from.z());
        texel = 2 * spread / size;
    }
}
