package dev.rille.runtime.desktop.internal.glfw;

import static java.util.Objects.requireNonNull;
import static org.lwjgl.glfw.GLFW.*;

import dev.rille.runtime.platform.Monitor;
import java.util.ArrayList;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFWVidMode;

/** The monitors, and which of them a window is on. */
final class GlfwMonitors {
    private GlfwMonitors() {}

    static List<Monitor> list() {
        PointerBuffer handles = glfwGetMonitors();
        List<Monitor> monitors = new ArrayList<>();
        for (int i = 0; handles != null && i < handles.limit(); i++) {
            int[][] at = new int[2][1];
            glfwGetMonitorPos(handles.get(i), at[0], at[1]);
            GLFWVidMode mode = requireNonNull(glfwGetVideoMode(handles.get(i)));
            monitors.add(new Monitor(
                    String.valueOf(glfwGetMonitorName(handles.get(i))),
                    at[0][0],
                    at[1][0],
                    mode.width(),
                    mode.height(),
                    mode.refreshRate()));
        }
        return monitors;
    }

    static int indexOf(long window) {
        PointerBuffer handles = glfwGetMonitors();
        for (int i = 0; handles != null && i < handles.limit(); i++) {
            if (handles.get(i) == glfwGetWindowMonitor(window)) {
                return i;
            }
        }
        // Wayland does not tell a window where it is.
        if (glfwGetPlatform() == GLFW_PLATFORM_WAYLAND) {
            return 0;
        }
        int[][] box = new int[4][1];
        glfwGetWindowPos(window, box[0], box[1]);
        glfwGetWindowSize(window, box[2], box[3]);
        return showingMostOf(list(), box[0][0], box[1][0], box[2][0], box[3][0]);
    }

    static int showingMostOf(List<Monitor> monitors, int x, int y, int width, int height) {
        int best = 0;
        long most = 0;
        for (int i = 0; i < monitors.size(); i++) {
            Monitor monitor = monitors.get(i);
            long area =
                    overlap(x, width, monitor.x(), monitor.width()) * overlap(y, height, monitor.y(), monitor.height());
            if (area > most) {
                most = area;
                best = i;
            }
        }
        return best;
    }

    private static long overlap(int start, int length, int otherStart, int otherLength) {
        return Math.max(0, Math.min(start + length, otherStart + otherLength) - Math.max(start, otherStart));
    }
}
