package dev.rille.runtime.desktop.internal.glfw;

import static org.lwjgl.glfw.GLFW.*;

import dev.rille.runtime.platform.CursorShape;
import dev.rille.runtime.platform.internal.CursorImage;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.Map;
import org.lwjgl.glfw.GLFWImage;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** The cursors of one window. GLFW gives 0 for one that the system lacks, and shows the arrow for 0. */
final class GlfwCursors {
    private final long window;
    private final Map<CursorShape, Long> standard = new EnumMap<>(CursorShape.class);
    private long custom;

    GlfwCursors(long window) {
        this.window = window;
    }

    void show(CursorShape shape) {
        glfwSetCursor(window, standard.computeIfAbsent(shape, GlfwCursors::create));
    }

    private static long create(CursorShape shape) {
        return glfwCreateStandardCursor(
                switch (shape) {
                    case ARROW -> GLFW_ARROW_CURSOR;
                    case TEXT -> GLFW_IBEAM_CURSOR;
                    case CROSSHAIR -> GLFW_CROSSHAIR_CURSOR;
                    case HAND -> GLFW_POINTING_HAND_CURSOR;
                    case RESIZE_EW -> GLFW_RESIZE_EW_CURSOR;
                    case RESIZE_NS -> GLFW_RESIZE_NS_CURSOR;
                    case RESIZE_NWSE -> GLFW_RESIZE_NWSE_CURSOR;
                    case RESIZE_NESW -> GLFW_RESIZE_NESW_CURSOR;
                    case MOVE -> GLFW_RESIZE_ALL_CURSOR;
                    case NOT_ALLOWED -> GLFW_NOT_ALLOWED_CURSOR;
                });
    }

    void show(CursorImage image) {
        long earlier = custom;
        byte[] rgba = image.rgba();
        ByteBuffer pixels = MemoryUtil.memAlloc(rgba.length).put(0, rgba);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            custom = glfwCreateCursor(
                    GLFWImage.malloc(stack).set(image.width(), image.height(), pixels), image.hotX(), image.hotY());
        }
        MemoryUtil.memFree(pixels);
        glfwSetCursor(window, custom);
        destroy(earlier);
    }

    void close() {
        standard.values().forEach(GlfwCursors::destroy);
        destroy(custom);
    }

    private static void destroy(long cursor) {
        if (cursor != 0) {
            glfwDestroyCursor(cursor);
        }
    }
}
