package dev.rille.runtime.desktop.internal;

import dev.rille.runtime.asset.internal.NativeMemory;
import dev.rille.runtime.backend.internal.Display;
import dev.rille.runtime.desktop.internal.gl.GlDevice;
import dev.rille.runtime.desktop.internal.glfw.GlfwWindow;
import dev.rille.runtime.platform.internal.WindowDevice;
import dev.rille.runtime.render.internal.device.GraphicsDevice;
import org.jspecify.annotations.Nullable;

/** A GLFW window, shown or not, and the OpenGL context that comes with it. */
final class DesktopDisplay implements Display {
    private final GlfwWindow window;
    private final GlDevice graphics;

    DesktopDisplay(GlfwWindow window, NativeMemory memory) {
        this.window = window;
        graphics = new GlDevice(window, memory);
    }

    @Override
    public GraphicsDevice graphics() {
        return graphics;
    }

    @Override
    public @Nullable WindowDevice window() {
        return window.isOnDisplay() ? window : null;
    }

    @Override
    public void close() {
        graphics.close();
        window.close();
    }
}
