package dev.rille.runtime.module;

/**
 * Starts a game anew in the same window, and plays its input again. Both happen before the next frame.
 *
 * <p>A restart calls {@code stop, deinit, init, config, start} on each module that {@link GameModule#canRestart can
 * restart}. In between, it destroys the resources that the game created. It sets time to 0, and puts settings such as
 * gravity, the light and the volumes back to what they were before the first of those modules was initialised. Other
 * modules go on, and the resources that the embedding program created stay.
 */
public interface Restarts {
    /** Starts the game anew. */
    void restart();

    /**
     * Starts the game anew, and plays this run's input again with no drawing or sound. Every module gets those frames.
     * The event {@code replay.end} follows, with true if the replay got as far as was asked. While a replay is playing, this
     * method does nothing.
     *
     * @param secondsBack how long before now the replay ends
     */
    void replay(double secondsBack);

    /** Tells whether input is being kept for a replay. */
    boolean canReplay();

    /** Tells whether a replay is under way. It is from the {@code init} that begins it, and while it waits for an error to be fixed. */
    boolean isReplaying();

    /** Turns F5 and Shift+F5 on or off, and with them F7 and F8, which pause and step. By default they are on while the host reloads. */
    void setKeysEnabled(boolean enabled);

    /** Says whether the game's own code is running. A restart destroys the resources that were created while it was. */
    void setGameRunning(boolean running);
}
