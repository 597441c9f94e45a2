package dev.rille.runtime.platform.internal;

import dev.rille.loader.internal.Workers;
import java.nio.ByteBuffer;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import org.lwjgl.system.JNI;
import org.lwjgl.system.Platform;
import org.lwjgl.system.linux.DynamicLinkLoader;

/** Keeps a host's workers from taking the core that the frame needs. */
public final class SpareCores {
    private static final int MOST = 8;
    private static final int SCHED_BATCH = 3;

    private final int count = Math.max(1, Math.min(MOST, Runtime.getRuntime().availableProcessors() - 1));
    private final Semaphore free = new Semaphore(count, true);

    public ExecutorService pool(String name, int mostThreads) {
        return Workers.pool(name, Math.min(count, mostThreads), SpareCores::giveWay);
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
