package dev.rille.runtime.platform.internal;

import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;

import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/** A context that shares a window's textures, for use on another thread. The window's thread closes it. */
public final class SharedContext implements AutoCloseable {
    private final long window;
    private final GLCapabilities capabilities;

    SharedContext(long window, GLCapabilities capabilities) {
        this.window = window;
        this.capabilities = capabilities;
    }

    public void run(Runnable work) {
        glfwMakeContextCurrent(window);
        GL.setCapabilities(capabilities);
        try {
            work.run();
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
