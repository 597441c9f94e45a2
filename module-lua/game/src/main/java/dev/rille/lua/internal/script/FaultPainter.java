package dev.rille.lua.internal.script;

import dev.rille.runtime.color.Colors;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.text.Fonts;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** Draws the error screen of a halted game, and the banner over a game whose reload failed. */
final class FaultPainter {
    private static final long SCREEN = Colors.rgba(28, 24, 44, 255);
    private static final long PANEL = Colors.rgba(18, 15, 30, 255);
    private static final long ALARM = Colors.rgba(168, 40, 62, 255);
    private static final long CAUTION = Colors.rgba(122, 82, 10, 255);
    private static final long HEADLINE = Colors.rgba(255, 138, 138, 255);
    private static final long INK = Colors.rgba(240, 238, 255, 255);
    private static final long FAINT = Colors.rgba(160, 156, 196, 255);
    private static final int MAX_MESSAGE_LINES = 8;

    private final Services services;
    private final float size;
    private final float width;
    private float y;

    private FaultPainter(Services services) {
        this.services = services;
        width = services.window().size().width();
        size = Math.max(
                11,
                Math.min(
                        20,
                        Math.round(Math.min(width / 44, services.window().size().height() / 28f))));
    }

    static void paint(Services services, @Nullable Fault halting, @Nullable Fault rejected) {
        FaultPainter painter = new FaultPainter(services);
        services.commands().overlay(() -> {
            if (halting != null) {
                painter.fill(0, services.window().size().height(), SCREEN);
            }
            if (rejected != null) {
                painter.banner(
                        rejected,
                        halting == null ? "The last good code is still running." : "The game is still paused.");
            }
            if (halting != null) {
                painter.screen(halting);
            }
        });
    }

    static void paintNotice(Services services, String text, boolean isWarning) {
        services.commands().overlay(() -> new FaultPainter(services).notice(text, isWarning));
    }

    private void notice(String text, boolean isWarning) {
        List<String> lines = wrap(text);
        float widest = 0;
        for (String line : lines) {
            widest = Math.max(widest, services.fonts().measure(Fonts.DEFAULT, line, size, 0, 0, new Vector2f()).x);
        }
        float left = width - size - widest;
        y = services.window().size().height() - size - lines.size() * lineHeight();
        services.shapes()
                .drawRectangle(
                        left - size / 2,
                        y - size / 3,
                        widest + size,
                        lines.size() * lineHeight() + size / 2,
                        isWarning ? CAUTION : PANEL);
        lines.forEach(line -> write(line, left, INK));
    }

    private void banner(Fault fault, String outcome) {
        List<String> lines = wrap(fault.message());
        fill(0, (lines.size() + 1) * lineHeight() + size, ALARM);
        y = size / 2;
        lines.forEach(line -> write(line, size, INK));
        write("Reload failed. " + outcome, size, Colors.rgba(255, 200, 205, 255));
        y += size / 2;
    }

    private void screen(Fault fault) {
        y += size;
        wrap(fault.message()).forEach(line -> write(line, size, HEADLINE));
        wrap("The game is paused until you fix the file. F5 restarts it, and Shift+F5 replays it.")
                .forEach(line -> write(line, size, FAINT));
        y += size;
        for (Fault.SourceLine line : fault.excerpt()) {
            fill(y - size / 8, lineHeight(), line.isCulprit() ? ALARM : PANEL);
            services.fonts()
                    .draw(
                            Fonts.DEFAULT,
                            Integer.toString(line.number()),
                            size,
                            y,
                            size,
                            0,
                            line.isCulprit() ? INK : FAINT);
            write(line.text(), 4 * size, INK);
        }
        y += size;
        fault.traceback().lines().forEach(line -> write(line, size, FAINT));
    }

    private float lineHeight() {
        return Math.round(size * 1.25f);
    }

    private void fill(float top, float height, long color) {
        services.shapes().drawRectangle(0, top, width, height, color);
    }

    private void write(String line, float x, long color) {
        services.fonts().draw(Fonts.DEFAULT, line, x, y, size, 0, color);
        y += lineHeight();
    }

    private List<String> wrap(String message) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : message.lines().limit(MAX_MESSAGE_LINES).toList()) {
            String rest = paragraph;
            while (!rest.isEmpty() && lines.size() < MAX_MESSAGE_LINES) {
                int end = fitting(rest);
                lines.add(rest.substring(0, end));
                rest = rest.substring(end).stripLeading();
            }
        }
        return lines;
    }

    /** How much of a text goes on one line, breaking at a space where there is one. */
    private int fitting(String text) {
        int end = 0;
        for (float used = 0; end < text.length(); end++) {
            used += services.fonts()
                    .measure(Fonts.DEFAULT, text.subSequence(end, end + 1), size, 0, 0, new Vector2f())
                    .x;
            if (used > width - 2 * size) {
                int space = text.lastIndexOf(' ', end);
                return space > 0 ? space : Math.max(1, end);
            }
        }
        return end;
    }
}
