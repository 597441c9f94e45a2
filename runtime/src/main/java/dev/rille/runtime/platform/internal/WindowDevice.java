package dev.rille.runtime.platform.internal;

import dev.rille.runtime.input.internal.GamepadMappings;
import dev.rille.runtime.platform.CursorMode;
import dev.rille.runtime.platform.CursorShape;
import dev.rille.runtime.platform.Monitor;
import dev.rille.runtime.texture.internal.Image;
import java.util.List;
import org.joml.Vector2ic;
import org.jspecify.annotations.Nullable;

/** A window on a display. Sizes are in the game's pixels. It keeps the host's {@link ScreenSize} up to date. */
public interface WindowDevice {
    /** Hands the events that wait, and the changes of the joysticks and gamepads, to the host's input feed. */
    void pollEvents();

    void setTitle(String title);

    void setSize(int width, int height);

    void setMinimumSize(int width, int height);

    /** 0 by 0 removes the constraint. */
    void setAspectRatio(int width, int height);

    void setVsync(boolean enabled);

    Vector2ic position();

    void setPosition(int x, int y);

    void setIcon(Image image);

    /** The monitor is a place in {@link #monitors}. */
    void setFullscreen(boolean fullscreen, int monitor);

    List<Monitor> monitors();

    int currentMonitor();

    void setCursorMode(CursorMode mode);

    void setCursor(CursorShape shape);

    void setCursor(CursorImage image);

    /** The character that a key types in the user's layout, or null if that is not known. */
    @Nullable
    String keyCharacter(int code);

    void setGamepadMappings(GamepadMappings mappings);

    String clipboard();

    void setClipboard(String text);
}
