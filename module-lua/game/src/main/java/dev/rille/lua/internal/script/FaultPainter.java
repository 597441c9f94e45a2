package dev.rille.lua.internal.script;

import static dev.rille.runtime.debug.internal.MessageStyle.ACCENT;
import static dev.rille.runtime.debug.internal.MessageStyle.ALARM;
import static dev.rille.runtime.debug.internal.MessageStyle.CAUTION;
import static dev.rille.runtime.debug.internal.MessageStyle.FAINT;
import static dev.rille.runtime.debug.internal.MessageStyle.FAINT_ON_ALARM;
import static dev.rille.runtime.debug.internal.MessageStyle.HEADLINE;
import static dev.rille.runtime.debug.internal.MessageStyle.INK;
import static dev.rille.runtime.debug.internal.MessageStyle.PANEL;
import static dev.rille.runtime.debug.internal.MessageStyle.SCREEN;

import dev.rille.runtime.debug.internal.MessageStyle;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.text.Fonts;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2f;
import org.jspecify.annotations.Nullable;

/** Draws the error screen of a halted game, and the banner over a game whose reload failed. */
final class FaultPainter {
    private static final int MAX_MESSAGE_LINES = 8;
    private static final float SMALLEST_TEXT = 11;
    /** So many lines of the traceback are shown before the variables get any room. */
    private static final int FIRST_TRACEBACK_LINES = 4;

    private final Services services;
    private float size;
    private final float width;
    private final float height;
    private float y;

    private FaultPainter(Services services) {
        this.services = services;
        width = services.window().size().width();
        height = services.window().size().height();
        size = MessageStyle.textSize(
                services.window().size().width(), services.window().size().height());
    }

    static void paint(Services services, @Nullable Fault halting, @Nullable Fault rejected) {
        FaultPainter painter = new FaultPainter(services);
        services.commands().overlay(() -> {
            if (halting != null) {
                painter.fill(0, painter.height, SCREEN);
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
            widest = Math.max(widest, widthOf(line));
        }
        float left = width - size - widest;
        y = height - size - lines.size() * lineHeight();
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
        write("Reload failed. " + outcome, size, FAINT_ON_ALARM);
        y += size / 2;
    }

    private void screen(Fault fault) {
        y += size;
        wrap(fault.message()).forEach(line -> write(line, size, HEADLINE));
        wrap("The game is paused until you fix the file. F5 restarts it, and Shift+F5 replays it.")
                .forEach(line -> write(line, size, FAINT));
        shrinkToFit(fault);
        y += size / 2;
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
        y += size / 2;
        long reserved =
                Math.min(FIRST_TRACEBACK_LINES, fault.traceback().lines().count());
        FaultVariables variables = fault.variables();
        String failingLine = fault.excerpt().stream()
                .filter(Fault.SourceLine::isCulprit)
                .map(Fault.SourceLine::text)
                .findFirst()
                .orElse("");
        variables(
                "locals at " + variables.place() + ":",
                variables.locals(),
                Math.max(3, linesLeft() - reserved),
                failingLine);
        variables("upvalues:", variables.upvalues(), linesLeft() - reserved, failingLine);
        fault.traceback().lines().forEach(line -> write(line, size, FAINT));
    }

    /** What follows the message is written smaller if it would not fit. */
    private void shrinkToFit(Fault fault) {
        long lines = fault.excerpt().size()
                + fault.variables().locals().size()
                + fault.variables().upvalues().size()
                + fault.traceback().lines().count()
                + 4;
        float smallest = Math.max(SMALLEST_TEXT, Math.round(0.7f * size));
        while (size > smallest && linesLeft() < lines) {
            size--;
        }
    }

    private long linesLeft() {
        return (long) ((height - y - size / 2) / lineHeight());
    }

    /** Writes a heading and a variable in each line, in at most so many lines. */
    private void variables(String heading, List<FaultVariables.Variable> all, long lines, String failingLine) {
        if (all.isEmpty() || lines < 2) {
            return;
        }
        List<FaultVariables.Variable> shown = FaultVariables.mostTelling(all, lines - 1, failingLine);
        write(
                heading + (shown.size() < all.size() ? " (" + shown.size() + " of " + all.size() + ")" : ""),
                size,
                FAINT);
        float nameWidth = 0;
        for (FaultVariables.Variable variable : shown) {
            nameWidth = Math.min(width / 3, Math.max(nameWidth, widthOf(variable.name())));
        }
        float valueLeft = 3 * size + nameWidth;
        for (FaultVariables.Variable variable : shown) {
            services.fonts().draw(Fonts.DEFAULT, cut(variable.name(), nameWidth), 2 * size, y, size, 0, ACCENT);
            write(cut(variable.value(), width - valueLeft - size), valueLeft, INK);
        }
        y += size / 2;
    }

    private String cut(String text, float room) {
        return widthOf(text) <= room ? text : text.substring(0, fitting(text, room - widthOf("..."))) + "...";
    }

    private float widthOf(CharSequence text) {
        return services.fonts().measure(Fonts.DEFAULT, text, size, 0, 0, new Vector2f()).x;
    }

    private float lineHeight() {
        return Math.round(size * 1.25f);
    }

    private void fill(float top, float tall, long color) {
        services.shapes().drawRectangle(0, top, width, tall, color);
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
                int end = endOfLine(rest);
                lines.add(rest.substring(0, end));
                rest = rest.substring(end).stripLeading();
            }
        }
        return lines;
    }

    /** How much of a text goes on one line, breaking at a space where there is one. */
    private int endOfLine(String text) {
        int end = fitting(text, width - 2 * size);
        int space = end < text.length() ? text.lastIndexOf(' ', end) : 0;
        return space > 0 ? space : Math.max(1, end);
    }

    /** How many characters fit into a width. */
    private int fitting(String text, float room) {
        float used = 0;
        for (int end = 0; end < text.length(); end++) {
            used += widthOf(text.subSequence(end, end + 1));
            if (used > room) {
                return end;
            }
        }
        return text.length();
    }
}
