package dev.rille.runtime.render.internal;

import dev.rille.runtime.render.internal.device.DepthLayers;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import org.jspecify.annotations.Nullable;

/** The memory of the shadow maps. It only grows while it is in use, since views and frames need more and less by turns. */
final class ShadowLayers {
    private static final int MOST_IDLE_FRAMES = 120;

    private final GraphicsDevice device;
    private @Nullable DepthLayers layers;
    private int count;
    private int resolution;
    private int idleFrames;

    ShadowLayers(GraphicsDevice device) {
        this.device = device;
    }

    DepthLayers get(int wantedResolution, int needed) {
        idleFrames = 0;
        if (layers == null || needed > count || wantedResolution != resolution) {
            delete();
            layers = device.newDepthLayers(wantedResolution, needed);
            count = needed;
            resolution = wantedResolution;
        }
        return layers;
    }

    void countFrame() {
        if (layers != null && ++idleFrames > MOST_IDLE_FRAMES) {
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
