package dev.rille.loader;

import dev.rille.loader.internal.EditCount;
import dev.rille.loader.internal.EditWatcher;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Reports each save of a watched file once, after the editor has finished writing. Files that are saved together
 * are reported together, since one may not work without the other.
 *
 * <p>It polls on a thread of its own, so it also works on network and container mounts.
 */
public final class FileWatcher implements AutoCloseable {
    private final Set<String> saved = new LinkedHashSet<>();
    private final Set<String> deleted = new LinkedHashSet<>();
    private final EditWatcher watcher;

    /** Starts watching, with no files yet. */
    public FileWatcher(AssetFiles files) {
        watcher = files.backend.watchEdits(files::findMounted, new EditWatcher.Listener() {
            @Override
            public void edited(List<String> paths) {
                synchronized (saved) {
                    saved.addAll(paths);
                }
                EditCount.of(files).raise();
            }

            @Override
            public void deleted(String path) {
                synchronized (saved) {
                    deleted.add(path);
                }
                EditCount.of(files).raise();
            }
        });
    }

    /** Watches a path, which need not exist yet. Call it before reading the file, so that no save falls between. */
    public void watch(String path) {
        watcher.watch(AssetPaths.normalize(path));
    }

    /** Stops watching a path. */
    public void forget(String path) {
        watcher.forget(AssetPaths.normalize(path));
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

    @Override
    public void close() {
        watcher.close();
    }
}
