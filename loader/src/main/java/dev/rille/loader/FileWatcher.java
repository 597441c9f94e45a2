package dev.rille.loader;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;

/**
 * Reports each save of a watched file once, after the editor has finished writing. Files that are saved together
 * are reported together, since one may not work without the other.
 *
 * <p>It polls on a thread of its own: the JDK's watch service takes seconds on macOS, and hears nothing on network and
 * container mounts.
 */
public final class FileWatcher implements AutoCloseable {
    private static final long SHORTEST_PAUSE_NANOS = 10_000_000;
    private static final int PAUSE_PER_SWEEP_TIME = 20;
    /** How long a save waits for others, so that a file that never rests cannot hold it back. */
    private static final long LONGEST_WAIT_NANOS = 500_000_000;

    private final AssetFiles files;
    private final Map<String, WatchedFile> watched = new ConcurrentHashMap<>();
    private final Set<String> saved = new LinkedHashSet<>();
    private final Set<String> deleted = new LinkedHashSet<>();
    private final Thread poller = new Thread(this::pollUntilClosed, "rille-watcher");
    private volatile boolean closed;

    /** Starts watching, with no files yet. */
    public FileWatcher(AssetFiles files) {
        this.files = files;
        poller.setDaemon(true);
        poller.start();
    }

    /** Watches a path, which need not exist yet. Call it before reading the file, so that no save falls between. */
    public void watch(String path) {
        watched.computeIfAbsent(AssetPaths.normalize(path), normal -> new WatchedFile(files, normal));
    }

    /** Stops watching a path. */
    public void forget(String path) {
        watched.remove(AssetPaths.normalize(path));
    }

    /** Returns the normalised paths that were saved since the last call. */
    public Set<String> takeSaved() {
        return take(saved);
    }

    /** Returns the normalised paths that were deleted since the last call, and did not come back at once. */
    public Set<String> takeDeleted() {
        return take(deleted);
    }

    private Set<String> take(Set<String> paths) {
        synchronized (saved) {
            if (paths.isEmpty()) {
                return Set.of();
            }
            Set<String> taken = new LinkedHashSet<>(paths);
            paths.clear();
            return taken;
        }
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
                    synchronized (saved) {
                        deleted.add(path);
                    }
                }
            });
            if (!settled.isEmpty()
                    && (start - waitingSince > LONGEST_WAIT_NANOS
                            || watched.values().stream().noneMatch(WatchedFile::isBeingSaved))) {
                synchronized (saved) {
                    saved.addAll(settled);
                }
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
