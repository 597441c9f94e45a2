package dev.rille.runtime.desktop.internal.glfw;

import static org.lwjgl.glfw.GLFW.*;

import dev.rille.runtime.error.StartException;
import dev.rille.runtime.platform.WindowFlag;
import dev.rille.runtime.platform.WindowSettings;
import org.jspecify.annotations.Nullable;
import org.lwjgl.system.Platform;

/** Creates the windows that hold OpenGL contexts, and says what to do when that fails. */
final class GlfwContexts {
    private GlfwContexts() {}

    static long createOnDisplay(WindowSettings settings, DisplayScaling scaling) {
        hintContext();
        hint(GLFW_VISIBLE, !settings.has(WindowFlag.WINDOW_HIDDEN));
        hint(GLFW_RESIZABLE, settings.has(WindowFlag.WINDOW_RESIZABLE));
        hint(GLFW_DECORATED, !settings.has(WindowFlag.WINDOW_UNDECORATED));
        hint(GLFW_TRANSPARENT_FRAMEBUFFER, settings.has(WindowFlag.WINDOW_TRANSPARENT));
        hint(GLFW_MAXIMIZED, settings.has(WindowFlag.WINDOW_MAXIMIZED));
        hint(GLFW_FOCUSED, !settings.has(WindowFlag.WINDOW_UNFOCUSED));
        hint(GLFW_FLOATING, settings.has(WindowFlag.WINDOW_TOPMOST));
        hint(GLFW_SCALE_TO_MONITOR, scaling.enlargesWindow());
        hint(GLFW_SCALE_FRAMEBUFFER, scaling.dense());

        long window = glfwCreateWindow(
                settings.width(), settings.height(), settings.title().replace('\0', ' '), 0, 0);
        if (window != 0 && settings.has(WindowFlag.WINDOW_MINIMIZED)) {
            glfwIconifyWindow(window);
        }
        return window;
    }

    /** The renderer draws into a framebuffer of its own, so this one's size does not matter. */
    static long createOffScreen(long sharedWith) {
        hintContext();
        hint(GLFW_VISIBLE, false);
        if (GlfwLease.hasNoDisplay()) {
            glfwWindowHint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API);
        }
        return glfwCreateWindow(16, 16, "", 0, sharedWith);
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

    static StartException noOpenGl(String detail, @Nullable Throwable cause) {
        return new StartException(
                StartException.Reason.NO_OPENGL,
                "OpenGL 3.3 is not available (" + detail + "). " + driverAdvice(Platform.get()),
                cause);
    }

    static String driverAdvice(Platform system) {
        return switch (system) {
            case WINDOWS -> "Install the graphics card's driver, or on a machine with no card, Mesa's software driver";
            case MACOSX -> "macOS offers it only with a graphics processor, which a virtual machine may lack";
            default ->
                "Install or update the graphics driver; on Debian and Ubuntu, apt install libgl1 libegl1 libgl1-mesa-dri";
        };
    }
}
