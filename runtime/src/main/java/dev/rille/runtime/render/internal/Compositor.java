package dev.rille.runtime.render.internal;

import dev.rille.runtime.platform.internal.VirtualScreen;
import dev.rille.runtime.render.internal.device.Framebuffer;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.runtime.texture.Textures;
import dev.rille.runtime.texture.internal.Image;
import org.jspecify.annotations.Nullable;

/** Puts the game's picture into the window: scaled, between black bars, and through the post shader. */
final class Compositor {
    private final GraphicsDevice device;
    private final VirtualScreen screen;
    private final FrameTarget target;
    private final GpuCache<Image, GpuTexture> textures;
    private final Pass2d pass2d;

    /** The picture, enlarged by the next whole factor. */
    private @Nullable Surface enlarged;

    /** The scaled picture, as the post shader reads it. */
    private @Nullable Image scaled;

    Compositor(
            GraphicsDevice device,
            VirtualScreen screen,
            FrameTarget target,
            GpuCache<Image, GpuTexture> textures,
            Pass2d pass2d) {
        this.device = device;
        this.screen = screen;
        this.target = target;
        this.textures = textures;
        this.pass2d = pass2d;
    }

    /** Leaves the target ready for the overlay. 0 is no shader. */
    void compose(long shader) {
        if (shader == 0) {
            dropScaled();
        }
        if (shader == 0 && !screen.isVirtual()) {
            dropEnlarged();
            target.dropWindow();
            return;
        }
        int width = screen.scaledWidth();
        int height = screen.scaledHeight();
        boolean whole = width % screen.drawnWidth() == 0 && height % screen.drawnHeight() == 0;
        Framebuffer picture = target.current().resolve();
        if (!whole && width > screen.drawnWidth()) {
            picture = enlarge(picture);
        } else {
            dropEnlarged();
        }
        if (shader == 0) {
            beginWindow();
            int top = screen.window().deviceHeight() - screen.top();
            picture.stretchOntoTarget(screen.left(), top - height, screen.left() + width, top, !whole);
            return;
        }
        Image input = scaledOfSize(width, height);
        textures.get(input).bindAsTarget();
        // Flipped, since an image has its top row first.
        picture.stretchOntoTarget(0, height, width, 0, !whole);
        beginWindow();
        pass2d.drawThrough(shader, input, screen.left(), screen.top());
    }

    private void beginWindow() {
        target.beginWindow();
        device.clear(0, 0, 0, 1, true);
    }

    /** Shrinking this smoothly blends only the edges of the game's pixels, so they stay sharp and look equally wide. */
    private Framebuffer enlarge(Framebuffer picture) {
        int wanted = (screen.scaledWidth() - 1) / screen.drawnWidth() + 1;
        int factor = Math.min(wanted, Textures.MAX_SIZE / Math.max(screen.drawnWidth(), screen.drawnHeight()));
        int width = factor * screen.drawnWidth();
        int height = factor * screen.drawnHeight();
        if (enlarged == null) {
            enlarged = new Surface(device, false, width, height);
        }
        enlarged.bind(width, height);
        picture.stretchOntoTarget(0, 0, width, height, false);
        return enlarged.resolve();
    }

    private Image scaledOfSize(int width, int height) {
        if (scaled == null || scaled.width() != width || scaled.height() != height) {
            dropScaled();
            scaled = Image.canvas(width, height, TextureFilter.BILINEAR);
        }
        return scaled;
    }

    private void dropScaled() {
        if (scaled != null) {
            textures.discard(scaled);
            scaled = null;
        }
    }

    private void dropEnlarged() {
        if (enlarged != null) {
            enlarged.delete();
            enlarged = null;
        }
    }
}
