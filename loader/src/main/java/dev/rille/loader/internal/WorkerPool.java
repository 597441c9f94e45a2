package dev.rille.loader.internal;

import java.util.concurrent.Executor;

/** Runs work in the background. A back end with one thread may run it between frames. */
public interface WorkerPool extends Executor {
    /** Takes no more work, drops what waits, and interrupts what runs. */
    void cancel();

    /** Takes no more work, and waits up to ten seconds for what it has. */
    void finish();
}
