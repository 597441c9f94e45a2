package dev.rille.runtime.debug.internal;

import dev.rille.runtime.color.Colors;

/** The look of every message that Rille draws over a game. The Lua module's error screen uses it too. */
public final class MessageStyle {
    public static final long SCREEN = Colors.rgba(28, 24, 44, 255);
    public static final long PANEL = Colors.rgba(18, 15, 30, 255);
    public static final long TRACK = Colors.rgba(60, 54, 92, 255);
    public static final long ACCENT = Colors.rgba(150, 140, 255, 255);
    public static final long ALARM = Colors.rgba(168, 40, 62, 255);
    public static final long CAUTION = Colors.rgba(122, 82, 10, 255);
    public static final long HEADLINE = Colors.rgba(255, 138, 138, 255);
    public static final long INK = Colors.rgba(240, 238, 255, 255);
    public static final long FAINT = Colors.rgba(160, 156, 196, 255);
    public static final long FAINT_ON_ALARM = Colors.rgba(255, 200, 205, 255);

    private MessageStyle() {}

    /** The size of text in a window of this size. */
    public static float textSize(int width, int height) {
        return Math.max(11, Math.min(20, Math.round(Math.min(width / 44f, height / 28f))));
    }
}
