package dev.rille.loader;

import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** Where fetched files are kept, and how patient fetching is. */
public final class LoaderSettings {
    /** The user's cache folder, 2 GB, and 10 s. */
    public static final LoaderSettings DEFAULT = new LoaderSettings(null, 2L << 30, Duration.ofSeconds(10));

    final @Nullable Path cacheFolder;
    final long cacheBytes;
    final Duration timeout;

    private LoaderSettings(@Nullable Path cacheFolder, long cacheBytes, Duration timeout) {
        if (cacheBytes <= 0 || timeout.toMillis() < 1 || timeout.toHours() > 24) {
            throw new IllegalArgumentException("the cache's size must be positive, and the timeout from 1 ms to a day");
        }
        this.cacheFolder = cacheFolder;
        this.cacheBytes = cacheBytes;
        this.timeout = timeout;
    }

    /** Keeps the cache in a folder, which several processes may share. */
    public LoaderSettings withCacheFolder(Path folder) {
        return new LoaderSettings(folder, cacheBytes, timeout);
    }

    /** Caps the cache. Beyond that, the files that were used longest ago go. */
    public LoaderSettings withCacheBytes(long bytes) {
        return new LoaderSettings(cacheFolder, bytes, timeout);
    }

    /** Sets how long a host may take to connect, or stay silent. */
    public LoaderSettings withTimeout(Duration silence) {
        return new LoaderSettings(cacheFolder, cacheBytes, silence);
    }
}
