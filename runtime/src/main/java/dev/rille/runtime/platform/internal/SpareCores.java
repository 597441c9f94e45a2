package dev.rille.runtime.platform.internal;

import dev.rille.loader.internal.WorkerPool;

/** Runs a host's background work, and keeps it from taking the core that the frame needs. */
public interface SpareCores {
    /** All pools share the same cores. */
    WorkerPool pool(String name, int mostThreads);

    /** Pauses a moment, for a caller that can only wait for a worker. */
    void letWorkersRun();
}
