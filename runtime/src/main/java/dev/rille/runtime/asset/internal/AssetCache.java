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
    private final AssetLibrary library;
    private final AssetFormat<T> format;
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
        return inUse.computeIfAbsent(key(path), this::load).retain();
    }

    private Asset<T> load(String path) {
        try {
            return new Asset<>(this, path, decode(path), false);
        } catch (LoadException e) {
            library.report(e);
            return new Asset<>(this, path, format.standIn(), true);
        }
    }

    private T decode(String path) {
        try {
            return format.decode(path, library);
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

    /** Lets a device drop its copy of data that is no longer in use. */
    public void onDiscard(Consumer<T> listener) {
        discardListeners.add(listener);
    }

    public int size() {
        return inUse.size();
    }

    void evict(Asset<T> asset) {
        inUse.remove(asset.path());
        discardListeners.forEach(listener -> listener.accept(asset.data()));
        format.dispose(asset.data());
    }
}
