package dev.rille.loader.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** The files that a game has stored, and which of them it has changed. Any thread may use it. */
public final class WrittenFiles {
    private final Map<String, Long> changes = new HashMap<>();
    private volatile FileSource source = path -> null;
    private volatile Predicate<String> provision = path -> false;
    private long count;

    /** Lets the other layers of Rille reach the written files and the edits of an {@code AssetFiles}, with no public method for it. */
    public abstract static class Owner {
        private final WrittenFiles written = new WrittenFiles();
        final EditCount edits = new EditCount();

        protected Owner() {}
    }

    private WrittenFiles() {}

    public static WrittenFiles of(Owner files) {
        return files.written;
    }

    public void setSource(FileSource stored) {
        source = stored;
    }

    public FileSource source() {
        return source;
    }

    /** The owner says how to tell that a path is found only in the save folder. */
    public void setProvision(Predicate<String> isFoundOnlyHere) {
        provision = isFoundOnlyHere;
    }

    /** Tells whether a path leads to the save folder, because the game has no such file of its own. */
    public boolean provides(String path) {
        return provision.test(path);
    }

    /** How many writes have finished. What was read at one count is older than any change with a higher one. */
    public synchronized long count() {
        return count;
    }

    public synchronized void wrote(String normalPath) {
        changes.put(normalPath, ++count);
    }

    /** For a file that will be written by the end of the frame. */
    public synchronized void willWrite(String normalPath) {
        changes.put(normalPath, Long.MAX_VALUE);
    }

    /** Returns the paths that have changed since the last call, each with the count at its change. */
    public synchronized Map<String, Long> takeChanges() {
        if (changes.isEmpty()) {
            return Map.of();
        }
        Map<String, Long> taken = Map.copyOf(changes);
        changes.clear();
        return taken;
    }
}
