package dev.rille.loader.internal;

import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Fetches files from the web into a lasting cache. A method that returns a future is called on a worker. It may block
 * that worker, or return at once and complete later. The future fails with a {@code LoadException}.
 */
public interface RemoteFiles {
    /** How far a download has come. Any thread may ask. */
    interface Transfer {
        long bytesDone();

        /** 0 if it is not known. */
        long bytesTotal();
    }

    /**
     * Brings the cache's copy up to date. If the host cannot be reached, an older copy will do.
     *
     * @param askedAt a {@code System.nanoTime}; any fetch of the file that ends later serves this request too
     */
    CompletableFuture<FileSource.Found> fetch(String path, Address address, long askedAt, Consumer<Transfer> watcher);

    /** Succeeds if the host answers. */
    CompletableFuture<Void> ping(String host);

    /** Reads the cache, drops what was abandoned, and evicts. */
    CompletableFuture<Void> restore();

    /** Looks only in the cache. */
    FileSource.@Nullable Found findCached(String path, Address address);

    void remove(Address address) throws IOException;

    /** Removes one host's files, or with null all. */
    void clear(@Nullable String host) throws IOException;
}
