package dev.rille.runtime.debug.internal;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.frame.Commands;
import dev.rille.runtime.platform.Screen;
import dev.rille.runtime.shape.Shapes;
import dev.rille.runtime.text.Fonts;
import dev.rille.runtime.text.TextAlign;
import java.util.stream.Collectors;
import org.joml.Vector2f;

/** Draws the host's own messages over the game. */
public final class Banner {
    private static final long ALARM = Colors.rgba(168, 40, 62, 255);
    private static final long SCREEN = Colors.rgba(28, 24, 44, 255);
    private static final long TRACK = Colors.rgba(60, 54, 92, 255);
    private static final long BAR = Colors.rgba(150, 140, 255, 255);
    private static final long INK = Colors.rgba(240, 238, 255, 255);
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
        return Math.max(11, Math.min(20, Math.round(Math.min(screen.width() / 44f, screen.height() / 28f))));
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

    /** Covers the screen with a text and a bar that is filled from 0 to 1. */
    public void drawProgress(String text, double share) {
        float size = textSize();
        float left = screen.width() / 8f;
        float width = 6 * left;
        float middle = screen.height() / 2f;
        commands.overlay(() -> {
            shapes.drawRectangle(0, 0, screen.width(), screen.height(), SCREEN);
            shapes.drawRectangle(left, middle - size, width, size / 2, TRACK);
            shapes.drawRectangle(left, middle - size, (float) (width * share), size / 2, BAR);
            fonts.drawWrapped(Fonts.DEFAULT, text, left, middle, width, TextAlign.CENTER, size, 0, INK);
        });
    }
}
