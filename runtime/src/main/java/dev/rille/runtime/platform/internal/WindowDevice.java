package dev.rille.runtime.platform.internal;

import dev.rille.runtime.platform.CursorMode;
import dev.rille.runtime.platform.Monitor;
import dev.rille.runtime.texture.internal.Image;
import java.util.List;
import org.joml.Vector2ic;

/** A window on a display. Sizes are in the game's pixels. It keeps the host's {@link ScreenSize} up to date. */
public interface WindowDevice {
    /** Hands the events that wait, and the changes of the gamepads, to the host's input feed. */
    void pollEvents();

    void setTitle(String title);

    void setSize(int width, int height);

    void setMinimumSize(int width, int height);

    Vector2ic position();

    void setPosition(int x, int y);

    void setIcon(Image image);

    /** The monitor is a place in {@link #monitors}. */
    void setFullscreen(boolean fullscreen, int monitor);

    List<Monitor> monitors();

    void setCursorMode(CursorMode mode);

    String clipboard();

    void setClipboard(String text);
}
