package dev.rille.loader.desktop.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.LoadException;
import dev.rille.loader.internal.Address;
import dev.rille.loader.internal.RemoteFiles;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Decides whether a request needs a download, can share one, or is served from the cache. */
final class Fetcher {
    /** After a host has timed out, cached files do not each wait for it again for this long. */
    private static final long SHUNNED_NANOS = TimeUnit.SECONDS.toNanos(30);

    private final DiskCache cache;
    private final Duration timeout;
    private final Proxies proxies;
    private final Consumer<String> warnings;
    private final Map<Address, Fetch> fetches = new ConcurrentHashMap<>();
    private final Map<String, Long> timedOutAt = new ConcurrentHashMap<>();

    private static final class Fetch {
        final Download download;
        final CompletableFuture<Optional<String>> failure = new CompletableFuture<>();
        volatile long endedAt;

        Fetch(Download download) {
            this.download = download;
        }

        boolean answers(long askedAt) {
            return !failure.isDone() || endedAt - askedAt > 0;
        }
    }

    Fetcher(DiskCache cache, Duration timeout, Proxies proxies, Consumer<String> warnings) {
        this.proxies = proxies;
        this.warnings = warnings;
        this.cache = cache;
        this.timeout = timeout;
    }

    /** Returns when the cache has the file. A fetch that ended after the request was made serves that request too. */
    @SuppressWarnings("ReferenceEquality")
    void fetch(String path, Address address, long askedAt, Consumer<RemoteFiles.Transfer> watcher) {
        Fetch own = new Fetch(new Download(cache, address, timeout, proxies));
        Fetch fetch = requireNonNull(
                fetches.merge(address, own, (earlier, later) -> earlier.answers(askedAt) ? earlier : later));
        watcher.accept(fetch.download);
        if (fetch == own) {
            Optional<String> failure = Optional.of("the download failed");
            try {
                failure = run(path, address, own.download);
            } finally {
                own.endedAt = System.nanoTime();
                own.failure.complete(failure);
            }
        }
        fetch.failure.join().ifPresent(reason -> {
            throw new LoadException(path, reason);
        });
    }

    private Optional<String> run(String path, Address address, Download download) {
        cache.sweepOnce();
        CacheEntry cached = cache.verified(address);
        Long timedOut = timedOutAt.get(address.host());
        try {
            if (cached == null || timedOut == null || System.nanoTime() - timedOut > SHUNNED_NANOS) {
                download.run(cached);
                timedOutAt.remove(address.host());
            }
            return Optional.empty();
        } catch (IOException e) {
            if (e instanceof java.net.SocketTimeoutException) {
                timedOutAt.put(address.host(), System.nanoTime());
            }
            String reason = NetworkFailures.describe(e, timeout);
            if (cached == null || cache.peek(address) == null) {
                return Optional.of(reason);
            }
            if (e instanceof Refusal.WrongReply || NetworkFailures.isAboutCertificate(e)) {
                warnings.accept(path + ": " + reason + "; the cached copy stays in use");
            }
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of("the loader was closed");
        }
    }

    void ping(String host) {
        try {
            new Download(cache, new Address(host, "/"), timeout, proxies).ping();
            timedOutAt.remove(host);
        } catch (IOException e) {
            throw new LoadException(host, NetworkFailures.describe(e, timeout), e);
        }
    }
}
