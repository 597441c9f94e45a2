package dev.rille.loader.internal;

import java.util.concurrent.atomic.AtomicLong;

/** Counts the edits that all the watchers of one {@code AssetFiles} have noticed. Any thread may use it. */
public final class EditCount {
    private final AtomicLong count = new AtomicLong();

    EditCount() {}

    public static EditCount of(WrittenFiles.Owner files) {
        return files.edits;
    }

    public void raise() {
        count.incrementAndGet();
    }

    public long get() {
        return count.get();
    }
}
