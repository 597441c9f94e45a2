package dev.rille.runtime.platform;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.joml.Vector2ic;

/**
 * The window. Settings made before it opens apply when it does, and with no window they are only remembered.
 *
 * <p>It emits {@code window.resize} with a map of width and height, {@code window.focus} with a boolean, and {@code
 * window.close} when the user asks to close it. For each file that is dropped on it, it emits {@code window.drop} with a
 * map of name and path. The game's files have the dropped file at that path.
 */
public interface Window {
    /** The greatest width and height of a virtual screen, in pixels. */
    int MAX_VIRTUAL_SIZE = 4096;

    /** The title. */
    String title();

    /** Sets the title. */
    void setTitle(String title);

    /** Sets the size in the game's pixels. A window in full screen takes it when it leaves. */
    void setSize(int width, int height);

    /** The size of the drawing area, whatever the virtual size. Overlays and injected input use its pixels. */
    Screen size();

    /**
     * Has the game draw at this size, scaled and centred between black bars. The {@link Screen} and the mouse follow. It
     * applies to the whole of the current frame.
     */
    void setVirtualSize(int width, int height, Scaling scaling);

    /** Has the game draw at the window's size again. */
    void removeVirtualSize();

    /** Sets the smallest size that the user can drag it to. */
    void setMinimumSize(int width, int height);

    /** Keeps the width and the height in this ratio while the user resizes it. */
    void setAspectRatio(int width, int height);

    /** Lets the user give it any shape again. */
    void removeAspectRatio();

    /** Tells whether frames wait for the monitor's refresh. */
    boolean isVsyncEnabled();

    /** Turns vsync on or off, whatever {@link WindowFlag#VSYNC_HINT} said. */
    void setVsync(boolean enabled);

    /** The position of the top left corner on the desktop. */
    Vector2ic position();

    /** Moves the top left corner on the desktop. */
    void setPosition(int x, int y);

    /** Sets the icon from a texture's pixels. */
    void setIcon(long texture);

    /** Tells whether it fills a monitor. */
    boolean isFullscreen();

    /** Fills one of the {@link #monitors} at that monitor's own resolution, or goes back to being a window. */
    void setFullscreen(boolean fullscreen, int monitor);

    /** The monitors, the primary one first. With no window there are none. */
    List<Monitor> monitors();

    /** The place in {@link #monitors} of the one that shows most of the window, or 0 if that is not known. */
    int currentMonitor();

    /** The device's pixels for each of the game's. */
    float pixelDensity();

    /** What the pointer does. */
    CursorMode cursorMode();

    /** Sets what the pointer does. */
    void setCursorMode(CursorMode mode);

    /** The pointer's shape, or nothing while it shows a texture. */
    Optional<CursorShape> cursorShape();

    /** Gives the pointer one of the system's shapes. */
    void setCursor(CursorShape shape);

    /**
     * Gives the pointer a copy of a texture's pixels, at most 256 each way once they are enlarged.
     *
     * @param hotX the column of the texture that points
     * @param hotY the row of the texture that points
     * @param scale a whole number to enlarge it by
     */
    void setCursor(long texture, int hotX, int hotY, int scale);

    /** What to show a player for a key: its character in their keyboard layout, or else a name such as "Left Shift". */
    String keyLabel(int code);

    /** The text on the clipboard, which may be empty. */
    String clipboard();

    /** Puts text on the clipboard. */
    void setClipboard(String text);

    /** Sets the key that asks to close the window, or 0 for none. It is Escape at first. */
    void setExitKey(int code);

    /** The key that asks to close the window, or 0 for none. */
    int exitKey();

    /** Keeps the game running. Call it from a listener of {@code window.close}. */
    void refuseClose();

    /** Hands over the current frame's pixels once they are drawn. With no graphics, that never happens. */
    void onDrawn(Consumer<Screenshot> receiver);
}
