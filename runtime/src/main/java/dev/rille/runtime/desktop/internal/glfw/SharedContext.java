package dev.rille.runtime.desktop.internal.glfw;

import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;

import dev.rille.runtime.render.internal.device.UploadContext;
import java.util.function.Supplier;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL33C;
import org.lwjgl.opengl.GLCapabilities;

/** A context that shares a window's textures, for use on another thread. */
final class SharedContext implements UploadContext {
    private final long window;
    private final GLCapabilities capabilities;

    SharedContext(long window, GLCapabilities capabilities) {
        this.window = window;
        this.capabilities = capabilities;
    }

    @Override
    public <T> T run(Supplier<T> work) {
        glfwMakeContextCurrent(window);
        GL.setCapabilities(capabilities);
        try {
            T made = work.get();
            // A texture that stayed bound here could not be freed.
            GL33C.glBindTexture(GL33C.GL_TEXTURE_2D, 0);
            // Another context may use a texture only after the commands that made it have finished.
            GL33C.glFinish();
            return made;
        } finally {
            GL.setCapabilities(null);
            glfwMakeContextCurrent(0);
        }
    }

    @Override
    public void close() {
        synchronized (GlfwLease.LOCK) {
            glfwDestroyWindow(window);
        }
    }
}
