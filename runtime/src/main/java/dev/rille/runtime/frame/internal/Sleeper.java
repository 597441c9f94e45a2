package dev.rille.runtime.frame.internal;

/** Waits between frames. A back end whose system paces the frames returns at once. */
public interface Sleeper {
    /** The deadline is a {@code System.nanoTime}. Returns early if the thread is interrupted, which it then stays. */
    void sleepUntil(long deadline);
}
