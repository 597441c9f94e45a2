package dev.rille.loader.desktop.internal;

import dev.rille.loader.internal.EditWatcher;
import dev.rille.loader.internal.FileSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Polls on a thread of its own: the JDK's watch service takes seconds on macOS, and hears nothing on network and
 * container mounts.
 */
final class PollingWatcher implements EditWatcher {
    private static final long SHORTEST_PAUSE_NANOS = 10_000_000;
    private static final int PAUSE_PER_SWEEP_TIME = 20;
    /** How long an edit waits for others, so that a file that never rests cannot hold it back. */
    private static final long LONGEST_WAIT_NANOS = 500_000_000;

    private final FileSource mounts;
    private final Listener listener;
    private final Map<String, WatchedFile> watched = new ConcurrentHashMap<>();
    private final Thread poller = new Thread(this::pollUntilClosed, "rille-watcher");
    private volatile boolean closed;

    PollingWatcher(FileSource mounts, Listener listener) {
        this.mounts = mounts;
        this.listener = listener;
        poller.setDaemon(true);
        poller.start();
    }

    @Override
    public void watch(String path) {
        watched.computeIfAbsent(path, first -> new WatchedFile(mounts, path));
    }

    @Override
    public void forget(String path) {
        watched.remove(path);
    }

    private void pollUntilClosed() {
        List<String> settled = new ArrayList<>();
        long waitingSince = 0;
        while (!closed) {
            long start = System.nanoTime();
            if (settled.isEmpty()) {
                waitingSince = start;
            }
            watched.forEach((path, file) -> {
                if (file.pollSaved(start)) {
                    settled.add(path);
                } else if (file.wasDeleted(start)) {
                    listener.deleted(path);
                }
            });
            if (!settled.isEmpty()
                    && (start - waitingSince > LONGEST_WAIT_NANOS
                            || watched.values().stream().noneMatch(WatchedFile::isBeingSaved))) {
                listener.edited(settled);
                settled.clear();
            }
            LockSupport.parkNanos(Math.max(SHORTEST_PAUSE_NANOS, (System.nanoTime() - start) * PAUSE_PER_SWEEP_TIME));
        }
    }

    @Override
    public void close() {
        closed = true;
        LockSupport.unpark(poller);
        try {
            poller.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
