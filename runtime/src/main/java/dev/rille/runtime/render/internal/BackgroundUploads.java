package dev.rille.runtime.render.internal;

import static org.lwjgl.opengl.GL11C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL11C.glBindTexture;
import static org.lwjgl.opengl.GL11C.glFinish;

import dev.rille.runtime.load.internal.Step;
import dev.rille.runtime.platform.internal.GlfwWindow;
import dev.rille.runtime.platform.internal.SpareCores;
import dev.rille.runtime.texture.internal.Image;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Brings what a task has decoded to the GPU without holding up a frame. */
final class BackgroundUploads implements AutoCloseable {
    private static final int LARGE_PIXELS = 512 * 512;

    private final GlfwWindow window;
    private final UploadThread thread;

    BackgroundUploads(GlfwWindow window, SpareCores cores) {
        this.window = window;
        thread = new UploadThread(window, cores);
    }

    void getReady() {
        thread.start();
    }

    Step texture(GpuCache<Image, GpuTexture> textures, Image image) {
        return () -> {
            boolean large = image.width() * image.height() >= LARGE_PIXELS;
            if (large && thread.isAvailable() && !textures.makeOn(thread, image, BackgroundUploads::complete)) {
                return Step.Left.WAITING;
            }
            return textures.get(image).uploadStrip() ? Step.Left.NOTHING : Step.Left.MORE;
        };
    }

    /** Another context may use a texture only after the commands that made it have finished. */
    private static void complete(GpuTexture texture) {
        texture.uploadTheRest();
        glBindTexture(GL_TEXTURE_2D, 0);
        glFinish();
    }

    Step inTurn(List<Step> all) {
        Deque<Step> steps = new ArrayDeque<>(all);
        return () -> {
            window.makeCurrent();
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
