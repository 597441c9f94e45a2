package dev.rille.runtime.platform.internal;

import dev.rille.runtime.event.EventBus;
import dev.rille.runtime.input.ButtonState;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.input.internal.InputState;
import java.util.Map;
import org.joml.Vector2i;

/** Tells the game what has happened to the window, and decides whether it closes. */
final class WindowEvents {
    private final ScreenSize screen;
    private final EventBus events;
    private final DroppedFiles drops;
    private final Vector2i announcedSize = new Vector2i();
    private boolean focused = true;
    private boolean closing;
    private int exitKey = Key.ESCAPE.code();

    WindowEvents(ScreenSize screen, EventBus events, DroppedFiles drops) {
        this.screen = screen;
        this.events = events;
        this.drops = drops;
    }

    boolean announce(InputState input) {
        if (!announcedSize.equals(screen.width(), screen.height())) {
            settleSize();
            events.emit("window.resize", Map.of("width", screen.width(), "height", screen.height()));
        }
        if (focused != input.isFocused()) {
            focused = input.isFocused();
            events.emit("window.focus", focused);
        }
        drops.announce(input);
        closing = input.asksToClose() || input.key(exitKey) == ButtonState.PRESSED;
        if (closing) {
            events.emit("window.close", null);
        }
        return !closing;
    }

    void settle(InputState input) {
        settleSize();
        focused = input.isFocused();
    }

    void settleSize() {
        announcedSize.set(screen.width(), screen.height());
    }

    void refuseClose() {
        closing = false;
    }

    int exitKey() {
        return exitKey;
    }

    void setExitKey(int code) {
        exitKey = code;
    }
}
