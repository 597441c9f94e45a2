package dev.rille.runtime.render.internal;

import dev.rille.runtime.load.internal.Step;
import dev.rille.runtime.platform.internal.SpareCores;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Brings what a task has decoded to the GPU without holding up a frame. */
final class BackgroundUploads implements AutoCloseable {
    private static final int LARGE_PIXELS = 512 * 512;

    private final GraphicsDevice device;
    private final UploadThread thread;

    BackgroundUploads(GraphicsDevice device, SpareCores cores) {
        this.device = device;
        thread = new UploadThread(device, cores);
    }

    void getReady() {
        thread.start();
    }

    Step texture(GpuCache<Image, GpuTexture> textures, Image image) {
        return () -> {
            boolean large = image.width() * image.height() >= LARGE_PIXELS;
            if (large && thread.isAvailable() && !textures.makeOn(thread, image, GpuTexture::uploadTheRest)) {
                return Step.Left.WAITING;
            }
            return textures.get(image).uploadStrip() ? Step.Left.NOTHING : Step.Left.MORE;
        };
    }

    Step inTurn(List<Step> all) {
        Deque<Step> steps = new ArrayDeque<>(all);
        return () -> {
            device.makeCurrent();
            Step.Left left =
                    steps.isEmpty() ? Step.Left.NOTHING : steps.element().take();
            if (left != Step.Left.NOTHING) {
                return left;
            }
            steps.poll();
            return steps.isEmpty() ? Step.Left.NOTHING : Step.Left.MORE;
        };
    }

    @Override
    public void close() {
        thread.close();
    }
}
