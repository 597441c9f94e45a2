package dev.rille.runtime.handle.internal;

/**
 * A part of a host with state of its own, such as the clock or the physics world. It says here how that state is put
 * back and released. What lies behind a handle is a {@link Resource} instead.
 *
 * <p>The host calls its subjects in the reverse of the order in which it made them.
 */
public interface Subject {
    /** Returns what undoes the settings that a failed reload has changed. */
    default Runnable saveForReload() {
        return () -> {};
    }

    /**
     * Returns what each restart runs to put back the settings from before the game. Override it for a setting that a
     * restart puts back and a failed reload does not.
     */
    default Runnable saveForRestart() {
        return saveForReload();
    }

    /** Forgets the run that a restart ends. The game's resources are destroyed by now; settings go back next. */
    default void endRun() {}

    /** Gives up what this holds as the host closes, after all resources have been released. */
    default void release() {}
}
