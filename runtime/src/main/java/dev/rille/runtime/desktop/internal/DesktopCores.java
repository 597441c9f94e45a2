package dev.rille.runtime.desktop.internal;

import dev.rille.loader.desktop.internal.ThreadPool;
import dev.rille.loader.internal.WorkerPool;
import dev.rille.runtime.platform.internal.SpareCores;
import java.nio.ByteBuffer;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.lwjgl.system.JNI;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** Threads of low priority, of which one fewer than there are cores work at a time. */
final class DesktopCores implements SpareCores {
    private static final int MOST = 8;
    private static final int SCHED_BATCH = 3;
    private static final long PAUSE_NANOS = 200_000;

    private final int count = Math.max(1, Math.min(MOST, Runtime.getRuntime().availableProcessors() - 1));
    private final Semaphore free = new Semaphore(count, true);

    @Override
    public WorkerPool pool(String name, int mostThreads) {
        WorkerPool threads = new ThreadPool(name, Math.min(count, mostThreads), DesktopCores::giveWay);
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

    /** The JVM ignores priorities on Linux, where a woken worker would take the core of the thread that woke it. */
    @SuppressWarnings("ThreadPriorityCheck") // Only smoothness depends on it.
    private static void giveWay() {
        Thread.currentThread().setPriority(Thread.MIN_PRIORITY);
        if (Platform.get() == Platform.LINUX) {
            long program = DynamicLinkLoader.dlopen((ByteBuffer) null, DynamicLinkLoader.RTLD_LAZY);
            long setScheduler = DynamicLinkLoader.dlsym(program, "sched_setscheduler");
            if (setScheduler != 0) {
                JNI.callPI(0, SCHED_BATCH, new int[] {0}, setScheduler);
            }
        }
    }
}
