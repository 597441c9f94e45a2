package dev.rille.runtime.asset.internal;

import dev.rille.loader.AssetPaths;
import dev.rille.loader.LoadException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The assets of one kind that are in use, by normalised path. */
public final class AssetCache<T> {
    final AssetLibrary library;
    final AssetFormat<T> format;
    private final Map<String, Asset<T>> inUse = new HashMap<>();
    private final List<Consumer<T>> discardListeners = new ArrayList<>();

    public AssetCache(AssetLibrary library, AssetFormat<T> format) {
        this.library = library;
        this.format = format;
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
        return inUse.computeIfAbsent(key(path), key -> new Asset<T>(key, this)).retain();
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

    void discard(T data) {
        discardListeners.forEach(listener -> listener.accept(data));
        format.dispose(data);
    }
}
