package dev.rille.runtime.desktop.internal.glfw;

import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.glfwGetPlatform;
import static org.lwjgl.system.linux.DynamicLinkLoader.RTLD_LAZY;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.lwjgl.glfw.GLFWNativeX11;
import org.lwjgl.system.JNI;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/**
 * Connects to the display and loads its graphics driver on another core. That is most of the work of opening a window,
 * and it can be done before the game has said what window it wants.
 */
public final class EarlyDisplay implements AutoCloseable {
    private final CompletableFuture<Optional<GlfwLease>> lease = new CompletableFuture<>();

    public EarlyDisplay() {
        Thread thread = new Thread(this::connect, "rille-display");
        thread.setDaemon(true);
        thread.start();
    }

    /** Windows and macOS tie GLFW to the thread that starts it. */
    public static boolean isPossible() {
        return Platform.get() == Platform.LINUX;
    }

    private void connect() {
        try {
            synchronized (GlfwLease.LOCK) {
                // Once GLFW is in use, the display belongs to another thread.
                if (!GlfwLease.isHeld()) {
                    lease.complete(Optional.of(GlfwLease.acquire(true)));
                    loadDriver();
                }
            }
        } catch (LinkageError | RuntimeException e) {
            // The host meets the same fault when it opens its window, and reports it.
        } finally {
            lease.complete(Optional.empty());
        }
    }

    /** GLX loads the driver at the first question about a screen. */
    private static void loadDriver() {
        long glx = glfwGetPlatform() == GLFW_PLATFORM_X11 ? DynamicLinkLoader.dlopen("libGLX.so.0", RTLD_LAZY) : 0;
        long question = glx == 0 ? 0 : DynamicLinkLoader.dlsym(glx, "glXQueryExtensionsString");
        if (question != 0) {
            JNI.callPP(GLFWNativeX11.glfwGetX11Display(), 0, question);
        }
    }

    @Override
    public void close() {
        lease.join().ifPresent(held -> {
            synchronized (GlfwLease.LOCK) {
                DriverLibraries.keepLoaded();
                held.close();
            }
        });
    }
}
