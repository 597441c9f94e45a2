package dev.rille.runtime.asset.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.LoadException;
import dev.rille.runtime.handle.internal.Resource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One decoded file, whose data is replaced when the file is saved. Each holder releases it once. */
public final class Asset<T> implements Resource {
    /** The files that it was read from. */
    final Set<String> sources = new HashSet<>();

    private final AssetCache<T> cache;
    private final String path;
    private @Nullable T data;
    private boolean standIn;
    /** Whether it loaded with no fault at all. */
    private boolean flawless;

    private int holders;

    /** One attempt at decoding. */
    private final class Reading implements AssetReader {
        final List<LoadException> faults = new ArrayList<>();

        @Override
        public byte[] read(String source) {
            byte[] bytes = cache.library.read(source, Asset.this);
            if (data != null && Completeness.isCutShort(bytes)) {
                throw new LoadException(source, "the file is cut short");
            }
            return bytes;
        }

        @Override
        public Optional<Path> onDisk(String source) {
            return cache.library.onDisk(source, Asset.this);
        }

        @Override
        public void report(LoadException fault) {
            faults.add(fault);
        }

        T decode() {
            try {
                return cache.format.decode(path, this);
            } catch (LoadException e) {
                throw e.path().equals(path) ? e : new LoadException(path, "it needs " + e.getMessage(), e);
            } catch (OutOfMemoryError e) {
                throw new LoadException(path, "there is not enough memory to load it", e);
            } catch (RuntimeException | StackOverflowError e) {
                // Decoding libraries report damaged input with whatever exception they happen to run into.
                throw new LoadException(
                        path, "the file is damaged" + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")"), e);
            }
        }
    }

    Asset(String path, AssetCache<T> cache) {
        this.cache = cache;
        this.path = path;
        Reading reading = new Reading();
        try {
            data = reading.decode();
        } catch (LoadException e) {
            reading.report(e);
            data = cache.format.standIn();
            standIn = true;
        }
        reading.faults.forEach(cache.library::report);
        flawless = reading.faults.isEmpty();
    }

    /** Holds data that came from no file. */
    Asset(AssetCache<T> cache, T made) {
        this.cache = cache;
        this.path = "\0";
        data = made;
    }

    void reload() {
        Reading reading = new Reading();
        try {
            T fresh = reading.decode();
            if (flawless && !reading.faults.isEmpty()) {
                cache.format.dispose(fresh);
                throw reading.faults.get(0);
            }
            cache.format.carryOver(data(), fresh);
            cache.discard(data());
            data = fresh;
            standIn = false;
            flawless = reading.faults.isEmpty();
            reading.faults.forEach(fault -> cache.library.log().error(fault.path() + ": " + fault.reason()));
            cache.library.log().info("reloaded " + path);
        } catch (LoadException e) {
            cache.library
                    .log()
                    .warn(e.getMessage() + "; the " + (standIn ? "stand-in" : "old version") + " stays in use");
        }
    }

    public T data() {
        return requireNonNull(data);
    }

    public Asset<T> retain() {
        holders++;
        return this;
    }

    @Override
    public boolean isStandIn() {
        return standIn;
    }

    @Override
    public void release() {
        if (--holders == 0) {
            cache.library.forget(this);
            cache.evict(path);
            cache.discard(data());
        }
    }
}
