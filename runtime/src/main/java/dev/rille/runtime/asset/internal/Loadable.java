package dev.rille.runtime.asset.internal;

import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;

/**
 * How a kind of handle is loaded in the background.
 *
 * @param cache where its files are kept
 * @param uploads whether a load sends data to the graphics device
 */
public record Loadable(AssetCache<?> cache, boolean uploads, Request request) {
    /** Checks a task's arguments at once, and returns what makes the handle when the cache has the file. */
    public interface Request {
        LongSupplier accept(String path, float size);
    }

    /** For a kind that takes no size. */
    public static Loadable of(AssetCache<?> cache, boolean uploads, ToLongFunction<String> load) {
        return new Loadable(cache, uploads, (path, size) -> () -> load.applyAsLong(path));
    }
}
