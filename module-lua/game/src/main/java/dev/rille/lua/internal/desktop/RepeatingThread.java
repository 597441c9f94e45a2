package dev.rille.lua.internal.desktop;

import dev.rille.lua.internal.script.ScriptBackend;
import java.util.concurrent.locks.LockSupport;

final class RepeatingThread implements ScriptBackend.Repetition {
    private final Thread thread;
    private volatile boolean closed;

    RepeatingThread(String name, long pauseNanos, Runnable work) {
        thread = new Thread(() -> repeat(pauseNanos, work), name);
        thread.setDaemon(true);
        thread.start();
    }

    private void repeat(long pauseNanos, Runnable work) {
        while (!closed) {
            LockSupport.parkNanos(pauseNanos);
            work.run();
        }
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(thread);
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
