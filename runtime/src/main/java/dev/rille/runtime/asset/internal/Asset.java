package dev.rille.runtime.asset.internal;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.LoadException;
import dev.rille.runtime.handle.internal.Resource;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One decoded file, whose data is replaced when the file is saved. Each holder releases it once. */
public final class Asset<T> implements Resource {
    /** The files that it was read from. */
    final Set<String> sources = new HashSet<>();
    /** How many files the game had written when it was read. */
    long writesBefore;

    private final AssetCache<T> cache;
    private final String path;
    private @Nullable T data;
    private boolean standIn;
    /** Whether it loaded with no fault at all. */
    private boolean flawless;

    private int holders;

    /** Takes what was read, or a stand-in if that failed. */
    Asset(AssetCache<T> cache, Reading<T> reading) {
        this.cache = cache;
        this.path = reading.path;
        writesBefore = reading.writesBefore;
        standIn = !reading.hasData();
        if (standIn) {
            reading.report(reading.failure());
        }
        data = standIn ? cache.format.standIn() : reading.take();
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
        Reading<T> reading = new Reading<>(path, cache, true).decode();
        cache.library.follow(this, reading.sources);
        if (!reading.hasData() || (flawless && !reading.faults.isEmpty())) {
            LoadException fault = reading.hasData() ? reading.faults.get(0) : reading.failure();
            reading.dispose();
            String message = fault.getMessage() + "; the " + (standIn ? "stand-in" : "old version") + " stays in use";
            cache.library.log().warn(message);
            cache.library.display.showUntilFixed(path, message);
            return;
        }
        replace(reading);
        cache.library.log().info("reloaded " + path);
    }

    void replace(Reading<T> reading) {
        T fresh = requireNonNull(reading.take());
        cache.format.carryOver(data(), fresh);
        cache.discard(data());
        data = fresh;
        writesBefore = reading.writesBefore;
        standIn = false;
        flawless = reading.faults.isEmpty();
        sources.forEach(cache.library.display::remove);
        for (LoadException fault : reading.faults) {
            cache.library.log().error(fault.getMessage());
            cache.library.display.showBriefly(fault.path(), fault.getMessage());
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
    public @Nullable String path() {
        return path.startsWith("\0") ? null : path;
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
