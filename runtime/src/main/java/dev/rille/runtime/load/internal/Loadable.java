package dev.rille.runtime.load.internal;

import dev.rille.runtime.asset.internal.AssetCache;

/** A kind of handle that can be loaded in the background: where its files are kept, and its plain load. */
public record Loadable(AssetCache<?> cache, PlainLoad load) {
    /** Gives the handle of a file that the cache holds. */
    public interface PlainLoad {
        long load(String path, float size);
    }
}
