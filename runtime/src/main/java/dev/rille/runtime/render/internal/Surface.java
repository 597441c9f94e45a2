package dev.rille.runtime.render.internal;

import dev.rille.runtime.render.internal.device.Framebuffer;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.internal.Image;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;

/** A framebuffer that follows the size that is asked of it, and whose pixels can be shown and read. */
final class Surface implements AutoCloseable {
    private final GraphicsDevice device;
    private final int samples;
    private Framebuffer drawn;

    /** One sample per pixel: the same as {@code drawn} unless that is multisampled. */
    private Framebuffer resolved;

    private int width;
    private int height;

    /** Kept, since an embedding program may read every frame. */
    private @Nullable ByteBuffer readBack;

    Surface(GraphicsDevice device, boolean multisampled, int width, int height) {
        this.device = device;
        samples = multisampled ? Math.min(4, device.maxSamples()) : 0;
        create(width, height);
    }

    private void create(int newWidth, int newHeight) {
        width = newWidth;
        height = newHeight;
        drawn = device.newFramebuffer(width, height, samples, true);
        resolved = samples > 0 ? device.newFramebuffer(width, height, 0, false) : drawn;
    }

    /** False if the driver cannot make a framebuffer of this size. */
    boolean isComplete() {
        return drawn.isComplete();
    }

    void bind(int newWidth, int newHeight) {
        if (newWidth != width || newHeight != height) {
            delete();
            create(newWidth, newHeight);
        }
        drawn.bind();
    }

    void delete() {
        drawn.delete();
        if (samples > 0) {
            resolved.delete();
        }
        freeReadBack();
    }

    /** Returns the pixels with one sample each. It is then open which target is bound. */
    Framebuffer resolve() {
        if (samples > 0) {
            drawn.resolveInto(resolved);
        }
        return resolved;
    }

    void show(int windowWidth, int windowHeight) {
        // A whole factor keeps pixels square. Any other would make them uneven.
        resolve().show(windowWidth, windowHeight, windowWidth % width != 0 || windowHeight % height != 0);
    }

    int[] readPixels(int[] reused) {
        int[] pixels = reused.length == width * height ? reused : new int[width * height];
        IntBuffer bottomUp = read().asIntBuffer();
        for (int y = 0; y < height; y++) {
            bottomUp.get((height - 1 - y) * width, pixels, y * width, width);
        }
        for (int at = 0; at < pixels.length; at++) {
            int abgr = pixels[at];
            pixels[at] = 0xFF000000 | (abgr & 0xFF) << 16 | (abgr & 0xFF00) | (abgr >>> 16 & 0xFF);
        }
        return pixels;
    }

    Image readPixels() {
        int row = width * 4;
        byte[] topDown = new byte[row * height];
        ByteBuffer bottomUp = read();
        for (int y = 0; y < height; y++) {
            bottomUp.get((height - 1 - y) * row, topDown, y * row, row);
        }
        return new Image(width, height, topDown);
    }

    private ByteBuffer read() {
        if (readBack == null) {
            readBack = device.memory().allocate(4 * width * height).order(ByteOrder.LITTLE_ENDIAN);
        }
        resolve().read(readBack);
        return readBack;
    }

    private void freeReadBack() {
        if (readBack != null) {
            device.memory().free(readBack);
            readBack = null;
        }
    }

    @Override
    public void close() {
        freeReadBack();
    }
}
