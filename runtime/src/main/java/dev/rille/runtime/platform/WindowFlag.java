package dev.rille.runtime.platform;

/** Options for the window, with raylib's values. */
public enum WindowFlag {
    FULLSCREEN_MODE(0x2),
    WINDOW_RESIZABLE(0x4),
    WINDOW_UNDECORATED(0x8),
    WINDOW_TRANSPARENT(0x10),
    MSAA_4X_HINT(0x20),
    VSYNC_HINT(0x40),
    WINDOW_HIDDEN(0x80),
    /** Has no effect: a game always runs, minimised or not. */
    WINDOW_ALWAYS_RUN(0x100),
    WINDOW_MINIMIZED(0x200),
    WINDOW_MAXIMIZED(0x400),
    WINDOW_UNFOCUSED(0x800),
    WINDOW_TOPMOST(0x1000),
    WINDOW_HIGHDPI(0x2000),
    /** Has no effect on desktop systems. */
    INTERLACED_HINT(0x10000);

    private final int bit;

    WindowFlag(int bit) {
        this.bit = bit;
    }

    /** The value that scripts add up. */
    public int bit() {
        return bit;
    }
}
