package dev.rille.runtime.load.internal;

/** A short piece of the main thread's work on a load. */
public interface Step {
    /** What is left after a step. */
    enum Left {
        NOTHING,
        MORE,
        /** Another thread is at work, so there is no use in asking again in this frame. */
        WAITING
    }

    Left take();
}
