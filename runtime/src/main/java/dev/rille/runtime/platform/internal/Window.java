package dev.rille.runtime.platform.internal;

import static org.lwjgl.glfw.GLFW.*;

import dev.rille.runtime.error.StartException;
import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.MouseButton;
import dev.rille.runtime.platform.WindowFlag;
import dev.rille.runtime.platform.WindowSettings;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;

/** An OpenGL 3.3 context, with a window on the display or with none. */
public final class Window implements AutoCloseable {
    private static final MouseButton[] BUTTONS = MouseButton.values();

    private final GlfwLease glfw;
    private final long window;
    private final boolean onDisplay;
    private final ScreenSize size;
    private final GLCapabilities capabilities;

    public Window(WindowSettings settings, boolean onDisplay, ScreenSize size, InputFeed input) {
        this.onDisplay = onDisplay;
        this.size = size;
        synchronized (GlfwLease.LOCK) {
            glfw = GlfwLease.acquire(onDisplay);
            window = onDisplay ? createOnDisplay(settings) : createOffScreen();
            if (window == 0) {
                String detail = GlfwLease.lastError();
                glfw.close();
                throw noOpenGl(detail, null);
            }
        }
        glfwMakeContextCurrent(window);
        try {
            capabilities = GL.createCapabilities();
        } catch (IllegalStateException | LinkageError e) {
            close();
            throw noOpenGl(String.valueOf(e.getMessage()), e);
        }
        if (onDisplay) {
            glfwSwapInterval(settings.has(WindowFlag.VSYNC_HINT) ? 1 : 0);
            forwardEvents(input);
            measure();
        }
    }

    private static StartException noOpenGl(String detail, @Nullable Throwable cause) {
        String advice =
                "Install or update the graphics driver; on Debian and Ubuntu, apt install libgl1 libegl1 libgl1-mesa-dri";
        return new StartException(
                StartException.Reason.NO_OPENGL, "OpenGL 3.3 is not available (" + detail + "). " + advice, cause);
    }

    private static void hintContext() {
        glfwDefaultWindowHints();
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 3);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 3);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        hint(GLFW_OPENGL_FORWARD_COMPAT, true);
    }

    private static void hint(int hint, boolean on) {
        glfwWindowHint(hint, on ? GLFW_TRUE : GLFW_FALSE);
    }

    /** The renderer draws into a framebuffer of its own, so this one's size does not matter. */
    private static long createOffScreen() {
        hintContext();
        hint(GLFW_VISIBLE, false);
        if (GlfwLease.hasNoDisplay()) {
            glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
        }
        return glfwCreateWindow(16, 16, "", 0, 0);
    }

    private static long createOnDisplay(WindowSettings settings) {
        hintContext();
        hint(GLFW_VISIBLE, !settings.has(WindowFlag.WINDOW_HIDDEN));
        hint(GLFW_RESIZABLE, settings.has(WindowFlag.WINDOW_RESIZABLE));
        hint(GLFW_DECORATED, !settings.has(WindowFlag.WINDOW_UNDECORATED));
        hint(GLFW_TRANSPARENT_FRAMEBUFFER, settings.has(WindowFlag.WINDOW_TRANSPARENT));
        hint(GLFW_MAXIMIZED, settings.has(WindowFlag.WINDOW_MAXIMIZED));
        hint(GLFW_FOCUSED, !settings.has(WindowFlag.WINDOW_UNFOCUSED));
        hint(GLFW_FLOATING, settings.has(WindowFlag.WINDOW_TOPMOST));
        hint(GLFW_SCALE_TO_MONITOR, settings.has(WindowFlag.WINDOW_HIGHDPI));
        long monitor = settings.has(WindowFlag.FULLSCREEN_MODE) ? glfwGetPrimaryMonitor() : 0;
        long window = glfwCreateWindow(
                settings.width(), settings.height(), settings.title().replace('\0', ' '), monitor, 0);
        if (window != 0 && settings.has(WindowFlag.WINDOW_MINIMIZED)) {
            glfwIconifyWindow(window);
        }
        return window;
    }

    private void forwardEvents(InputFeed input) {
        glfwSetKeyCallback(window, (w, key, scancode, action, modifiers) -> input.key(key, action != GLFW_RELEASE));
        glfwSetCharCallback(window, (w, codePoint) -> input.type(codePoint));
        glfwSetCursorPosCallback(window, (w, x, y) -> input.moveMouse((float) x, (float) y));
        glfwSetScrollCallback(window, (w, x, y) -> input.turnWheel((float) y));
        glfwSetMouseButtonCallback(window, (w, button, action, modifiers) -> {
            if (button < BUTTONS.length) {
                input.button(BUTTONS[button], action != GLFW_RELEASE);
            }
        });
        glfwSetWindowSizeCallback(window, (w, width, height) -> measure());
        glfwSetFramebufferSizeCallback(window, (w, width, height) -> measure());
        // No event comes until the pointer moves.
        double[] x = {0};
        double[] y = {0};
        glfwGetCursorPos(window, x, y);
        input.moveMouse((float) x[0], (float) y[0]);
    }

    private void measure() {
        int[][] measured = new int[4][1];
        glfwGetWindowSize(window, measured[0], measured[1]);
        glfwGetFramebufferSize(window, measured[2], measured[3]);
        size.set(measured[0][0], measured[1][0], measured[2][0], measured[3][0]);
    }

    /** Another host may have used this thread since. */
    public void makeCurrent() {
        if (glfwGetCurrentContext() != window) {
            glfwMakeContextCurrent(window);
            GL.setCapabilities(capabilities);
        }
    }

    public void reconfigure(WindowSettings settings) {
        glfwSetWindowTitle(window, settings.title().replace('\0', ' '));
        glfwSetWindowSize(window, settings.width(), settings.height());
        measure();
    }

    public boolean isOnDisplay() {
        return onDisplay;
    }

    /** Feeds the waiting events, and returns false once the user has closed the window. */
    public boolean pollEvents() {
        if (onDisplay) {
            glfwPollEvents();
        }
        return !glfwWindowShouldClose(window);
    }

    public void swapBuffers() {
        glfwSwapBuffers(window);
    }

    @Override
    public void close() {
        synchronized (GlfwLease.LOCK) {
            if (glfwGetCurrentContext() == window) {
                glfwMakeContextCurrent(0);
                GL.setCapabilities(null);
            }
            Callbacks.glfwFreeCallbacks(window);
            glfwDestroyWindow(window);
            glfw.close();
        }
    }
}
