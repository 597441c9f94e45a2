package dev.rille.runtime.platform;

import dev.rille.runtime.error.internal.Check;
import java.util.Set;

/** What a window is opened with. It is immutable. */
public final class WindowSettings {
    /** 800 by 600 pixels, titled Rille, at 60 frames a second, with no flags. */
    public static final WindowSettings DEFAULT = new WindowSettings(800, 600, "Rille", 60, Set.of());

    private static final int MAX_SIZE = 16384;

    private final int width;
    private final int height;
    private final String title;
    private final int targetFps;
    private final Set<WindowFlag> flags;

    private WindowSettings(int width, int height, String title, int targetFps, Set<WindowFlag> flags) {
        this.width = (int) Check.range("width", width, 1, MAX_SIZE);
        this.height = (int) Check.range("height", height, 1, MAX_SIZE);
        this.title = title;
        this.targetFps = (int) Check.range("target_fps", targetFps, 0, 100_000);
        this.flags = Set.copyOf(flags);
    }

    /** Changes the size in pixels, from 1 to 16384 each way. */
    public WindowSettings withSize(int width, int height) {
        return new WindowSettings(width, height, title, targetFps, flags);
    }

    /** Changes the title. */
    public WindowSettings withTitle(String title) {
        return new WindowSettings(width, height, title, targetFps, flags);
    }

    /** Changes the frame rate to keep to. 0 is as fast as possible. */
    public WindowSettings withTargetFps(int targetFps) {
        return new WindowSettings(width, height, title, targetFps, flags);
    }

    /** Replaces the flags. */
    public WindowSettings withFlags(Set<WindowFlag> flags) {
        return new WindowSettings(width, height, title, targetFps, flags);
    }

    /** The width in pixels. */
    public int width() {
        return width;
    }

    /** The height in pixels. */
    public int height() {
        return height;
    }

    /** The title. */
    public String title() {
        return title;
    }

    /** The frame rate to keep to, or 0. */
    public int targetFps() {
        return targetFps;
    }

    /** Tells whether a flag is set. */
    public boolean has(WindowFlag flag) {
        return flags.contains(flag);
    }
}
