package dev.rille.runtime.render.internal;

import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.platform.internal.VirtualScreen;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import org.jspecify.annotations.Nullable;

/**
 * What a frame is drawn into, window or not, so that its pixels can always be read. The game draws on the picture. If
 * that must be scaled or post-processed, the frame goes on with a second surface, of the window's size.
 */
final class FrameTarget implements AutoCloseable {
    private final GraphicsDevice device;
    private final VirtualScreen screen;
    private final ScreenSize size = new ScreenSize(1);
    private final Surface picture;
    private @Nullable Surface window;
    private Surface current;

    FrameTarget(GraphicsDevice device, boolean multisampled, VirtualScreen screen) {
        this.device = device;
        this.screen = screen;
        picture = new Surface(device, multisampled, screen.drawnWidth(), screen.drawnHeight());
        current = picture;
        beginPicture();
    }

    /** The size of the surface that is being drawn on. */
    ScreenSize size() {
        return size;
    }

    /** The surface that is being drawn on, which after a frame has all of it. */
    Surface current() {
        return current;
    }

    void bind(int width, int height) {
        current.bind(width, height);
    }

    void beginPicture() {
        size.set(screen.width(), screen.height(), screen.drawnWidth(), screen.drawnHeight());
        current = picture;
        bind(size.deviceWidth(), size.deviceHeight());
    }

    void beginWindow() {
        ScreenSize whole = screen.window();
        size.set(whole.width(), whole.height(), whole.deviceWidth(), whole.deviceHeight());
        if (window == null) {
            window = new Surface(device, false, size.deviceWidth(), size.deviceHeight());
        }
        current = window;
        bind(size.deviceWidth(), size.deviceHeight());
    }

    /** Frees the second surface, in a frame that does without. */
    void dropWindow() {
        if (window != null) {
            window.delete();
            window = null;
        }
    }

    @Override
    public void close() {
        picture.close();
        if (window != null) {
            window.close();
        }
    }
}
