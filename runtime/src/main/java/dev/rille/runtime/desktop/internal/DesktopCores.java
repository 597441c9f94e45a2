package dev.rille.runtime.desktop.internal;

import dev.rille.loader.desktop.internal.ThreadPool;
import dev.rille.loader.internal.WorkerPool;
import dev.rille.runtime.platform.internal.SpareCores;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;

/** Threads of low priority, of which one fewer than there are cores work at a time. */
final class DesktopCores implements SpareCores {
    private static final int MOST = 8;
    private static final long PAUSE_NANOS = 200_000;

    private final int count = Math.max(1, Math.min(MOST, Runtime.getRuntime().availableProcessors() - 1));
    private final Semaphore free = new Semaphore(count, true);

    @Override
    public WorkerPool pool(String name, int mostThreads) {
        WorkerPool threads = new ThreadPool(name, Math.min(count, mostThreads), WorkerPriority::lower);
        return new WorkerPool() {
            @Override
            public void execute(Runnable work) {
                threads.execute(() -> use(work));
            }

            @Override
            public void cancel() {
                threads.cancel();
            }

            @Override
            public void finish() {
                threads.finish();
            }
        };
    }

    @Override
    public void letWorkersRun() {
        LockSupport.parkNanos(PAUSE_NANOS);
    }

    /** Waits for a core, and works on it. */
    private void use(Runnable work) {
        free.acquireUninterruptibly();
        try {
            work.run();
        } finally {
            free.release();
        }
    }
}
