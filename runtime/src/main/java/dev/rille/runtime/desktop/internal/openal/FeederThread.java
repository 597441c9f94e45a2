package dev.rille.runtime.desktop.internal.openal;

import java.util.concurrent.locks.LockSupport;

/** Feeds a sound card's music, whatever the frames do. It sleeps while there is none. */
final class FeederThread implements AutoCloseable {
    private static final long PAUSE_NANOS = 10_000_000;

    private final Thread thread;
    private volatile boolean closed;

    FeederThread(OpenAlDevice device) {
        thread = new Thread(() -> feedUntilClosed(device), "rille-music");
        thread.setDaemon(true);
        thread.start();
    }

    private void feedUntilClosed(OpenAlDevice device) {
        device.makeCurrent();
        try {
            while (!closed && !Thread.currentThread().isInterrupted()) {
                if (device.feed()) {
                    LockSupport.parkNanos(PAUSE_NANOS);
                } else {
                    LockSupport.park();
                }
            }
        } finally {
            device.leaveThread();
        }
    }

    void wake() {
        LockSupport.unpark(thread);
    }

    @Override
    public void close() {
        closed = true;
        wake();
        boolean interrupted = Thread.interrupted();
        try {
            thread.join();
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
