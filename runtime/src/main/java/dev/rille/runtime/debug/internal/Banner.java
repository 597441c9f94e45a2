package dev.rille.runtime.debug.internal;

import static dev.rille.runtime.debug.internal.MessageStyle.ACCENT;
import static dev.rille.runtime.debug.internal.MessageStyle.ALARM;
import static dev.rille.runtime.debug.internal.MessageStyle.INK;
import static dev.rille.runtime.debug.internal.MessageStyle.SCREEN;
import static dev.rille.runtime.debug.internal.MessageStyle.TRACK;

import dev.rille.runtime.frame.Commands;
import dev.rille.runtime.platform.Screen;
import dev.rille.runtime.shape.Shapes;
import dev.rille.runtime.text.Fonts;
import dev.rille.runtime.text.TextAlign;
import java.util.stream.Collectors;
import org.joml.Vector2f;

/** Draws the host's own messages over the game. */
public final class Banner {
    private static final int MOST_LINES = 6;

    private final Commands commands;
    private final Shapes shapes;
    private final Fonts fonts;
    private final Screen screen;

    public Banner(Commands commands, Shapes shapes, Fonts fonts, Screen screen) {
        this.commands = commands;
        this.shapes = shapes;
        this.fonts = fonts;
        this.screen = screen;
    }

    private float textSize() {
        return MessageStyle.textSize(screen.width(), screen.height());
    }

    /** Draws an error across the top. */
    public void drawError(String message) {
        String text = message.lines().limit(MOST_LINES).collect(Collectors.joining("\n"));
        float size = textSize();
        float width = Math.max(1, screen.width() - 2 * size);
        commands.overlay(() -> {
            float height = fonts.measure(Fonts.DEFAULT, text, size, 0, width, new Vector2f()).y;
            shapes.drawRectangle(0, 0, screen.width(), height + size, ALARM);
            fonts.drawWrapped(Fonts.DEFAULT, text, size, size / 2, width, TextAlign.LEFT, size, 0, INK);
        });
    }

    /** Draws a short text in the bottom left corner. */
    public void drawNotice(String text) {
        float size = textSize();
        float width = Math.max(1, screen.width() - 2 * size);
        commands.overlay(() -> {
            Vector2f extent = fonts.measure(Fonts.DEFAULT, text, size, 0, width, new Vector2f());
            float top = screen.height() - size - extent.y;
            shapes.drawRectangle(size / 2, top - size / 3, extent.x + size, extent.y + 2 * size / 3, TRACK);
            fonts.drawWrapped(Fonts.DEFAULT, text, size, top, width, TextAlign.LEFT, size, 0, INK);
        });
    }

    /** Covers the screen with a text and a bar that is filled from 0 to 1. */
    public void drawProgress(String text, double share) {
        float size = textSize();
        float left = screen.width() / 8f;
        float width = 6 * left;
        float middle = screen.height() / 2f;
        commands.overlay(() -> {
            shapes.drawRectangle(0, 0, screen.width(), screen.height(), SCREEN);
            shapes.drawRectangle(left, middle - size, width, size / 2, TRACK);
            shapes.drawRectangle(left, middle - size, (float) (width * share), size / 2, ACCENT);
            fonts.drawWrapped(Fonts.DEFAULT, text, left, middle, width, TextAlign.CENTER, size, 0, INK);
        });
    }
}
