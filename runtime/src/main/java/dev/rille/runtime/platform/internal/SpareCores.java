package dev.rille.runtime.platform.internal;

import dev.rille.loader.internal.Workers;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;

/** Keeps a host's workers from taking the core that the frame needs. */
public final class SpareCores {
    private static final int MOST = 8;

    private final int count = Math.max(1, Math.min(MOST, Runtime.getRuntime().availableProcessors() - 1));
    private final Semaphore free = new Semaphore(count, true);
    private final Runnable lowerPriority;

    /** Each worker runs the argument when it starts. */
    public SpareCores(Runnable lowerPriority) {
        this.lowerPriority = lowerPriority;
    }

    public ExecutorService pool(String name, int mostThreads) {
        return Workers.pool(name, Math.min(count, mostThreads), lowerPriority);
    }

    /** Waits for a core, and works on it. */
    public void use(Runnable work) {
        free.acquireUninterruptibly();
        try {
            work.run();
        } finally {
            free.release();
        }
    }
}
