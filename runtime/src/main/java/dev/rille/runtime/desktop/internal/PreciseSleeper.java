package dev.rille.runtime.desktop.internal;

import dev.rille.runtime.frame.internal.Sleeper;
import java.util.concurrent.locks.LockSupport;

/**
 * Waits for a moment, to well within a millisecond. On Windows a parked thread wakes only on a tick of 15.6 ms. The JVM
 * shortens that tick to 1 ms during {@code Thread.sleep}, unless the time is a multiple of 10 ms.
 */
final class PreciseSleeper implements Sleeper {
    private static final long MILLISECOND = 1_000_000;

    private final Timer timer;
    private final boolean parksCoarsely;

    /** The JVM's clock and its ways to wait. */
    interface Timer {
        long now();

        void park(long nanos);

        void sleep(long millis) throws InterruptedException;

        void spin();
    }

    PreciseSleeper(Timer timer, String system) {
        this.timer = timer;
        parksCoarsely = system.startsWith("Windows");
    }

    static PreciseSleeper forThisSystem() {
        return new PreciseSleeper(new JvmTimer(), System.getProperty("os.name"));
    }

    @Override
    public void sleepUntil(long deadline) {
        long left = deadline - timer.now();
        while (left > 0 && !Thread.currentThread().isInterrupted()) {
            if (parksCoarsely) {
                sleepShortOf(left);
            } else {
                timer.park(left);
            }
            left = deadline - timer.now();
        }
    }

    private void sleepShortOf(long nanos) {
        // Even the short tick can add a millisecond.
        long millis = nanos / MILLISECOND - 1;
        if (millis <= 0) {
            timer.spin();
            return;
        }
        try {
            timer.sleep(millis % 10 == 0 ? millis - 1 : millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static final class JvmTimer implements Timer {
        @Override
        public long now() {
            return System.nanoTime();
        }

        @Override
        public void park(long nanos) {
            LockSupport.parkNanos(nanos);
        }

        @Override
        public void sleep(long millis) throws InterruptedException {
            Thread.sleep(millis);
        }

        @Override
        public void spin() {
            Thread.onSpinWait();
        }
    }
}
