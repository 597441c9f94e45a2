package dev.rille.runtime.render.internal;

import dev.rille.runtime.render.internal.device.DepthLayers;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import org.jspecify.annotations.Nullable;

/** The memory of the shadow maps. It only grows while it is in use, since views and frames need more and less by turns. */
final class ShadowLayers {
    private final GraphicsDevice device;
    private final Idleness idleness = Idleness.inFrames();
    private @Nullable DepthLayers layers;
    private int count;
    private int resolution;

    ShadowLayers(GraphicsDevice device) {
        this.device = device;
    }

    DepthLayers get(int wantedResolution, int needed) {
        idleness.end();
        if (layers == null || needed > count || wantedResolution != resolution) {
            delete();
            layers = device.newDepthLayers(wantedResolution, needed);
            count = needed;
            resolution = wantedResolution;
        }
        return layers;
    }

    void countFrame() {
        if (layers != null && idleness.growsTooLong()) {
            delete();
        }
    }

    private void delete() {
        if (layers != null) {
            layers.delete();
            layers = null;
        }
    }
}
