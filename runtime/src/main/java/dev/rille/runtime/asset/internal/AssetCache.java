package dev.rille.runtime.asset.internal;

import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The assets of one kind that are in use, by normalised path. */
public final class AssetCache<T> {
    final AssetLibrary library;
    final AssetFormat<T> format;
    private final Map<String, Asset<T>> inUse = new HashMap<>();
    private final List<Consumer<T>> discardListeners;

    public AssetCache(AssetLibrary library, AssetFormat<T> format) {
        this(library, format, new ArrayList<>());
    }

    private AssetCache(AssetLibrary library, AssetFormat<T> format, List<Consumer<T>> discardListeners) {
        this.library = library;
        this.format = format;
        this.discardListeners = discardListeners;
    }

    /** A cache that reads files in another way, for the same devices. */
    public AssetCache<T> withFormat(AssetFormat<T> other) {
        return new AssetCache<>(library, other, discardListeners);
    }

    /** The name under which a path is shared. A path that cannot be normalised fails later, when it is read. */
    public static String key(String path) {
        try {
            return AssetPaths.normalize(path);
        } catch (LoadException e) {
            return path;
        }
    }

    /** Returns the asset, or a stand-in if the file fails. The caller must release it. */
    public Asset<T> acquire(String path) {
        Asset<T> known = inUse.get(key(path));
        return (known != null ? known : add(newReading(key(path)).decode())).retain();
    }

    private Asset<T> add(Reading<T> reading) {
        Asset<T> asset = new Asset<>(this, reading);
        library.follow(asset, reading.sources);
        inUse.put(reading.path, asset);
        return asset;
    }

    public Reading<T> newReading(String key) {
        return new Reading<>(key, this, false);
    }

    /** Returns the asset if it is in use and is no stand-in. The caller must release it. */
    public @Nullable Asset<T> acquireIfLoaded(String key) {
        Asset<T> known = inUse.get(key);
        return known == null || known.isStandIn() ? null : known.retain();
    }

    /** Takes what a worker has read, also in place of a stand-in. If that failed, it is reported and null is returned. */
    public @Nullable Asset<T> acquire(Reading<T> reading) {
        if (!reading.hasData()) {
            library.report(reading.failure());
            return null;
        }
        Asset<T> known = inUse.get(reading.path);
        if (known == null) {
            return add(reading).retain();
        }
        if (known.isStandIn()) {
            library.follow(known, reading.sources);
            known.replace(reading);
        }
        reading.dispose();
        return known.retain();
    }

    /** Counts and discards data that came from no file, like any other. The caller must release it. */
    public Asset<T> adopt(T data) {
        return new Asset<>(this, data).retain();
    }

    /** Lets a device drop its copy of data that is no longer in use. */
    public void onDiscard(Consumer<T> listener) {
        discardListeners.add(listener);
    }

    public int size() {
        return inUse.size();
    }

    void evict(String path) {
        inUse.remove(path);
    }

    /** Tells the devices that data is no longer in use. */
    public void discard(T data) {
        discardListeners.forEach(listener -> listener.accept(data));
        format.dispose(data);
    }
}
