package dev.rille.runtime.desktop.internal.glfw;

import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_WIN32;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;

import dev.rille.runtime.platform.internal.ScreenSize;

/**
 * Who enlarges a window on a dense display. macOS and Wayland do so themselves. Windows would, but GLFW declines for the
 * whole process. X11 enlarges no program that does not ask.
 *
 * @param enlargesWindow whether we multiply the window's size by the display's scale
 * @param dense whether the frame has the display's pixels, and not the game's
 */
record DisplayScaling(boolean enlargesWindow, boolean dense) {
    static DisplayScaling of(int platform, boolean highDpi) {
        return new DisplayScaling(
                platform == GLFW_PLATFORM_WIN32 || (platform == GLFW_PLATFORM_X11 && highDpi), highDpi);
    }

    /** The window's own units for each of the game's pixels. */
    float scale(float contentScale) {
        return enlargesWindow && contentScale > 0 ? contentScale : 1;
    }

    /** Takes the window's size in its own units and in the display's pixels. */
    void measure(ScreenSize size, float contentScale, int unitsWide, int unitsHigh, int pixelsWide, int pixelsHigh) {
        int width = Math.round(unitsWide / scale(contentScale));
        int height = Math.round(unitsHigh / scale(contentScale));
        size.set(width, height, dense ? pixelsWide : width, dense ? pixelsHigh : height);
        size.setShown(pixelsWide, pixelsHigh);
    }
}
