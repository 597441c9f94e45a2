package dev.rille.runtime.desktop.internal.glfw;

import static org.lwjgl.glfw.GLFW.*;

import dev.rille.runtime.input.InputFeed;
import dev.rille.runtime.input.internal.GamepadMappings;
import dev.rille.runtime.input.internal.JoystickPoller;
import dev.rille.runtime.platform.CursorMode;
import dev.rille.runtime.platform.CursorShape;
import dev.rille.runtime.platform.Monitor;
import dev.rille.runtime.platform.WindowFlag;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.platform.internal.CursorImage;
import dev.rille.runtime.platform.internal.ScreenSize;
import dev.rille.runtime.platform.internal.WindowDevice;
import dev.rille.runtime.render.internal.device.UploadContext;
import dev.rille.runtime.texture.internal.Image;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import org.joml.Vector2i;
import org.joml.Vector4i;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.Callbacks;
import org.lwjgl.glfw.GLFWImage;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** An OpenGL 3.3 context, with a window on the display or with none. */
public final class GlfwWindow implements WindowDevice, AutoCloseable {

    private final GlfwLease glfw;
    private final long window;
    private final boolean onDisplay;
    private final ScreenSize size;
    private final GLCapabilities capabilities;
    private final DisplayScaling scaling;
    /** Its place, and its size in the game's pixels, for when it leaves full screen. */
    private final Vector4i windowed = new Vector4i();

    private final GlfwCursors cursors;
    private final JoystickPoller joysticks;

    public GlfwWindow(WindowSettings settings, boolean onDisplay, ScreenSize size, InputFeed feed) {
        this.onDisplay = onDisplay;
        this.size = size;
        synchronized (GlfwLease.LOCK) {
            glfw = GlfwLease.acquire(onDisplay);
            scaling = DisplayScaling.of(glfwGetPlatform(), settings.has(WindowFlag.WINDOW_HIGHDPI));
            window = onDisplay ? GlfwContexts.createOnDisplay(settings, scaling) : GlfwContexts.createOffScreen(0);
            if (window == 0) {
                String detail = GlfwLease.lastError();
                DriverLibraries.keepLoaded();
                glfw.close();
                throw GlfwContexts.noOpenGl(detail, null);
            }
        }
        cursors = new GlfwCursors(window);
        joysticks = new JoystickPoller(new GlfwJoysticks(), feed);
        glfwMakeContextCurrent(window);
        try {
            DriverLibraries.locate();
            capabilities = GL.createCapabilities();
        } catch (IllegalStateException | LinkageError e) {
            close();
            throw GlfwContexts.noOpenGl(String.valueOf(e.getMessage()), e);
        }
        windowed.set(64, 64, settings.width(), settings.height());
        if (onDisplay) {
            glfwSwapInterval(settings.has(WindowFlag.VSYNC_HINT) ? 1 : 0);
            GlfwInput.forward(window, feed, this::scale);
            glfwSetWindowSizeCallback(window, (w, width, height) -> measure());
            glfwSetFramebufferSizeCallback(window, (w, width, height) -> measure());
            if (settings.has(WindowFlag.FULLSCREEN_MODE)) {
                setFullscreen(true, 0);
            }
            measure();
        }
    }

    /** Returns null if the driver will not share. */
    public @Nullable UploadContext share() {
        synchronized (GlfwLease.LOCK) {
            long second = GlfwContexts.createOffScreen(window);
            return second == 0 ? null : new SharedContext(second, capabilities);
        }
    }

    /** The window's own units for each of the game's pixels. */
    private float scale() {
        return scaling.scale(contentScale());
    }

    private float contentScale() {
        float[] scale = {1};
        if (scaling.enlargesWindow()) {
            glfwGetWindowContentScale(window, scale, new float[1]);
        }
        return scale[0];
    }

    @Override
    public void setTitle(String title) {
        glfwSetWindowTitle(window, title.replace('\0', ' ').substring(0, Math.min(title.length(), 1000)));
    }

    @Override
    public void setSize(int width, int height) {
        // GLFW would change the monitor's resolution.
        if (glfwGetWindowMonitor(window) != 0) {
            windowed.z = width;
            windowed.w = height;
            return;
        }
        glfwSetWindowSize(window, Math.round(width * scale()), Math.round(height * scale()));
        measure();
    }

    @Override
    public void setMinimumSize(int width, int height) {
        glfwSetWindowSizeLimits(
                window, Math.round(width * scale()), Math.round(height * scale()), GLFW_DONT_CARE, GLFW_DONT_CARE);
    }

    @Override
    public Vector2i position() {
        int[][] at = new int[2][1];
        glfwGetWindowPos(window, at[0], at[1]);
        return new Vector2i(at[0][0], at[1][0]);
    }

    @Override
    public void setPosition(int x, int y) {
        glfwSetWindowPos(window, x, y);
    }

    @Override
    public void setIcon(Image image) {
        ByteBuffer pixels = MemoryUtil.memAlloc(image.pixels().capacity())
                .put(0, image.pixels(), 0, image.pixels().capacity());
        try (MemoryStack stack = MemoryStack.stackPush()) {
            glfwSetWindowIcon(
                    window,
                    GLFWImage.malloc(1, stack)
                            .width(image.width())
                            .height(image.height())
                            .pixels(pixels));
        }
        MemoryUtil.memFree(pixels);
    }

    @Override
    public void setFullscreen(boolean fullscreen, int index) {
        PointerBuffer handles = glfwGetMonitors();
        boolean was = glfwGetWindowMonitor(window) != 0;
        if (fullscreen && handles != null && index < handles.limit()) {
            if (!was) {
                windowed.set(position(), size.width(), size.height());
            }
            Monitor monitor = monitors().get(index);
            glfwSetWindowMonitor(
                    window, handles.get(index), 0, 0, monitor.width(), monitor.height(), monitor.refreshRate());
        } else if (was && !fullscreen) {
            glfwSetWindowMonitor(
                    window,
                    0,
                    windowed.x,
                    windowed.y,
                    Math.round(windowed.z * scale()),
                    Math.round(windowed.w * scale()),
                    GLFW_DONT_CARE);
        }
        measure();
    }

    @Override
    public List<Monitor> monitors() {
        return GlfwMonitors.list();
    }

    @Override
    public int currentMonitor() {
        return GlfwMonitors.indexOf(window);
    }

    @Override
    public void setAspectRatio(int width, int height) {
        glfwSetWindowAspectRatio(window, width == 0 ? GLFW_DONT_CARE : width, height == 0 ? GLFW_DONT_CARE : height);
        measure();
    }

    @Override
    public void setVsync(boolean enabled) {
        makeCurrent();
        glfwSwapInterval(enabled ? 1 : 0);
    }

    @Override
    public void setCursor(CursorShape shape) {
        cursors.show(shape);
    }

    @Override
    public void setCursor(CursorImage image) {
        cursors.show(image);
    }

    @Override
    public @Nullable String keyCharacter(int code) {
        return glfwGetKeyName(code, 0);
    }

    @Override
    public void setGamepadMappings(GamepadMappings mappings) {
        joysticks.setMappings(mappings);
    }

    @Override
    public void setCursorMode(CursorMode mode) {
        glfwSetInputMode(
                window,
                GLFW_CURSOR,
                mode == CursorMode.NORMAL
                        ? GLFW_CURSOR_NORMAL
                        : mode == CursorMode.HIDDEN ? GLFW_CURSOR_HIDDEN : GLFW_CURSOR_DISABLED);
    }

    @Override
    public String clipboard() {
        return Objects.requireNonNullElse(glfwGetClipboardString(window), "");
    }

    @Override
    public void setClipboard(String text) {
        ByteBuffer bytes = MemoryUtil.memUTF8(text);
        glfwSetClipboardString(window, bytes);
        MemoryUtil.memFree(bytes);
    }

    private void measure() {
        int[][] measured = new int[4][1];
        glfwGetWindowSize(window, measured[0], measured[1]);
        glfwGetFramebufferSize(window, measured[2], measured[3]);
        scaling.measure(size, contentScale(), measured[0][0], measured[1][0], measured[2][0], measured[3][0]);
    }

    /** Another host may have used this thread since. */
    public void makeCurrent() {
        if (glfwGetCurrentContext() != window) {
            glfwMakeContextCurrent(window);
            GL.setCapabilities(capabilities);
        }
    }

    public boolean isOnDisplay() {
        return onDisplay;
    }

    @Override
    public void pollEvents() {
        if (onDisplay) {
            glfwPollEvents();
            joysticks.poll();
        }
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
            DriverLibraries.keepLoaded();
            Callbacks.glfwFreeCallbacks(window);
            cursors.close();
            glfwDestroyWindow(window);
            glfw.close();
        }
    }
}
