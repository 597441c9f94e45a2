package dev.rille.loader.internal;

import java.util.List;

/** Notices edits to files. Paths are normalised, and any thread may call. */
public interface EditWatcher extends AutoCloseable {
    /** It may be called on any thread. */
    interface Listener {
        /** Files that an editor has finished writing, and wrote together. The list is reused. */
        void edited(List<String> paths);

        /** A file that has gone, and did not come back at once. */
        void deleted(String path);
    }

    /** The file need not exist yet. */
    void watch(String path);

    void forget(String path);

    @Override
    void close();
}
