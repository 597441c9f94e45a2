package dev.rille.runtime.render.internal;

import dev.rille.runtime.render.internal.device.Framebuffer;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import org.jspecify.annotations.Nullable;

/** A copy of a finished frame, over which a paused game draws a new overlay again and again. */
final class KeptPicture {
    private final GraphicsDevice device;
    private final FrameTarget target;
    private @Nullable Surface copy;

    KeptPicture(GraphicsDevice device, FrameTarget target) {
        this.device = device;
        this.target = target;
    }

    /** Leaves the target ready for the overlay. The first call after {@link #drop} copies the target's frame. */
    void restore() {
        if (copy == null) {
            Framebuffer frame = target.current().resolve();
            copy = new Surface(
                    device, false, target.size().deviceWidth(), target.size().deviceHeight());
            copy.resolve().bind();
            fillTargetWith(frame);
        }
        target.beginWindow();
        fillTargetWith(copy.resolve());
    }

    private void fillTargetWith(Framebuffer pixels) {
        pixels.stretchOntoTarget(
                0, 0, target.size().deviceWidth(), target.size().deviceHeight(), false);
    }

    void drop() {
        if (copy != null) {
            copy.delete();
            copy = null;
        }
    }
}
