package dev.rille.runtime.platform;

import java.util.Locale;

/** The system that the game runs on. */
public interface Platform {
    /** The system's name: {@code windows}, {@code macos} or {@code linux}. Later versions may add names. */
    String name();

    /** Rille's version: three numbers with dots between them, and perhaps a suffix such as {@code -SNAPSHOT}. */
    String version();

    /** The user's language and region. */
    Locale locale();

    /**
     * Opens an http or https address in the user's browser, without waiting for it. A call that follows the previous one
     * within a second, or in the next frame, is ignored. A headless host, a replay and a recording open nothing.
     *
     * @throws IllegalArgumentException if it is any other kind of address, or has a control character
     */
    void openUrl(String url);
}
