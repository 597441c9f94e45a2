package dev.rille.lua.internal.engine.desktop;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** Tells when this process leaves a core free, which is the only cheap sign that the JVM's compilers have caught up. */
final class ProcessorLoad {
    /** The system counts processor time in ticks of about 10 ms. */
    private static final long WINDOW_NANOS = TimeUnit.MILLISECONDS.toNanos(40);

    private static final long PAUSE_MS = 10;

    private long windowStart;
    private long usedAtStart = -1;
    private boolean hadFreeCore;

    /** Waits for a free core, but not longer than the limit. Returns false if the thread was interrupted. */
    boolean awaitFreeCore(long limitMillis) {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(limitMillis);
        try {
            while (!hasFreeCore() && deadline - System.nanoTime() > 0) {
                Thread.sleep(PAUSE_MS);
            }
            return true;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    private boolean hasFreeCore() {
        long now = System.nanoTime();
        if (usedAtStart < 0 || now - windowStart >= WINDOW_NANOS) {
            long used = ProcessHandle.current()
                    .info()
                    .totalCpuDuration()
                    .orElse(Duration.ZERO)
                    .toNanos();
            double cores = (double) (used - usedAtStart) / (now - windowStart);
            hadFreeCore = usedAtStart >= 0 && cores < Runtime.getRuntime().availableProcessors() - 0.5;
            usedAtStart = used;
            windowStart = now;
        }
        return hadFreeCore;
    }
}
