package dev.rille.runtime.render.internal;

import dev.rille.runtime.tilemap.internal.MapLayer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The quads of a map's layer that stay on the device: those around each view of it, as on a split screen. */
final class KeptLayer {
    private static final int MAX_VIEWS = 8;
    /** A view that has shrunk to less than this share of its quads' window gets new ones. */
    private static final double LEAST_SHARE = 0.2;

    private final List<Patch> patches = new ArrayList<>();

    /** The quads in one window, for as long as no tile changes. */
    static final class Patch {
        final QuadBlock block = new QuadBlock();
        final MapWindow window = new MapWindow();
        int version;
        /** In milliseconds of game time. */
        double from;

        double until;
        long lastFrame;

        boolean isCurrent(MapLayer layer, double time) {
            return block.isRecorded() && version == layer.version() && time >= from && time < until;
        }

        boolean covers(MapWindow view) {
            return window.contains(view) && view.area() >= LEAST_SHARE * window.area();
        }
    }

    /** Returns the patch that covers a view, or else one to record anew, or null if all are in use. */
    @Nullable
    Patch patchFor(MapWindow view, long frame) {
        Patch spare = null;
        for (int i = 0; i < patches.size(); i++) {
            Patch patch = patches.get(i);
            if (patch.covers(view)) {
                return patch;
            }
            // One that the last frame drew may be another view's, which is still to come.
            if (patch.lastFrame != frame && patch.lastFrame != frame - 1) {
                spare = patch;
            }
        }
        if (spare == null && patches.size() < MAX_VIEWS) {
            spare = new Patch();
            patches.add(spare);
        }
        return spare;
    }
}
