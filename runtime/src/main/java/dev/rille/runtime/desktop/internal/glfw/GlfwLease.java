package dev.rille.runtime.desktop.internal.glfw;

import static org.lwjgl.glfw.GLFW.*;

import dev.rille.runtime.error.StartException;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.system.MemoryStack;

/** A share in GLFW, which exists once in a process however many hosts there are. The last to close ends it. */
final class GlfwLease implements AutoCloseable {
    /** GLFW's window hints and window list are not safe across threads. Hold this to acquire or close a lease too. */
    static final Object LOCK = new Object();

    /** The one mutable static in Rille: it mirrors state that GLFW itself keeps for the whole process. */
    private static int leases;

    private GlfwLease() {}

    static GlfwLease acquire(boolean needsDisplay) {
        if (leases == 0) {
            if (CocoaThread.lacksFirstThread()) {
                throw noDisplay("on macOS, start Java with -XstartOnFirstThread");
            }
            glfwInitHint(GLFW_PLATFORM, platform(needsDisplay));
            glfwInitHint(GLFW_JOYSTICK_HAT_BUTTONS, GLFW_FALSE);
            glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
            if (!ApplicationDelegate.keptAcross(GLFW::glfwInit)) {
                throw noDisplay(lastError());
            }
        } else if (needsDisplay && hasNoDisplay()) {
            throw noDisplay("a headless host is open in this process; open the host with the window first");
        }
        leases++;
        return new GlfwLease();
    }

    private static int platform(boolean needsDisplay) {
        // Windows and macOS have no EGL, so they hide a window on the display.
        if (org.lwjgl.system.Platform.get() != org.lwjgl.system.Platform.LINUX) {
            return GLFW_ANY_PLATFORM;
        }
        if (!needsDisplay) {
            return GLFW_PLATFORM_NULL;
        }
        // Looking for a Wayland that is not there prints to stderr.
        return System.getenv("WAYLAND_DISPLAY") == null ? GLFW_PLATFORM_X11 : GLFW_ANY_PLATFORM;
    }

    private static StartException noDisplay(String detail) {
        return new StartException(
                StartException.Reason.NO_DISPLAY, "there is no display to open a window on (" + detail + ")", null);
    }

    static boolean isHeld() {
        return leases > 0;
    }

    static boolean hasNoDisplay() {
        return glfwGetPlatform() == GLFW_PLATFORM_NULL;
    }

    static String lastError() {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer description = stack.callocPointer(1);
            glfwGetError(description);
            return description.get(0) == 0 ? "no reason given" : description.getStringUTF8(0);
        }
    }

    @Override
    public void close() {
        if (--leases == 0) {
            ApplicationDelegate.keptAcross(() -> {
                glfwTerminate();
                return true;
            });
        }
    }
}
