package dev.rille.runtime.input.internal;

/** Hears of keys before the game and a recording do. */
public interface HostKeys {
    HostKeys NONE = (code, repeated) -> false;

    /** Hears of a press or of its repeat, and returns true to hide it. */
    boolean take(int code, boolean repeated);

    /** Hears that the window is asked to close. */
    default void beforeClose() {}
}
