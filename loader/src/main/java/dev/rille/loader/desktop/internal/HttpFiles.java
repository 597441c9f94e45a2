package dev.rille.loader.desktop.internal;

import dev.rille.loader.LoadException;
import dev.rille.loader.internal.Address;
import dev.rille.loader.internal.FileSource;
import dev.rille.loader.internal.RemoteFiles;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Downloads into a folder on disk. Each call blocks its worker until it is done. */
final class HttpFiles implements RemoteFiles {
    private final DiskCache cache;
    private final Fetcher fetcher;

    HttpFiles(DiskCache cache, Fetcher fetcher) {
        this.cache = cache;
        this.fetcher = fetcher;
    }

    private static CompletableFuture<Void> now(Runnable work) {
        return CompletableFuture.runAsync(work, Runnable::run);
    }

    @Override
    public CompletableFuture<FileSource.Found> fetch(
            String path, Address address, long askedAt, Consumer<Transfer> watcher) {
        return now(() -> fetcher.fetch(path, address, askedAt, watcher)).thenApply(fetched -> {
            CacheEntry entry = cache.peek(address);
            return new FileSource.Found(path, entry == null ? 0 : entry.size(), null, () -> cache.open(address, entry));
        });
    }

    @Override
    public CompletableFuture<Void> ping(String host) {
        return now(() -> fetcher.ping(host));
    }

    @Override
    public CompletableFuture<Void> restore() {
        return now(() -> {
            try {
                cache.tidy(null);
            } catch (IOException e) {
                throw new LoadException("the cache", LoadException.describe(e), e);
            }
        });
    }

    @Override
    public FileSource.@Nullable Found findCached(String path, Address address) {
        CacheEntry entry = cache.peek(address);
        return entry == null
                ? null
                : new FileSource.Found(path, entry.size(), null, () -> cache.openToLoad(address, entry));
    }

    @Override
    public void remove(Address address) throws IOException {
        cache.remove(address);
    }

    @Override
    public void clear(@Nullable String host) throws IOException {
        cache.clear(host);
    }
}
