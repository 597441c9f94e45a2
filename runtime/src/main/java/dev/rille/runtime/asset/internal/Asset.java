package dev.rille.runtime.asset.internal;

import dev.rille.runtime.handle.internal.Resource;

/** One decoded file. Each holder releases it once. */
public final class Asset<T> implements Resource {
    private final AssetCache<T> cache;
    private final String path;
    private final T data;
    private final boolean standIn;
    private int holders;

    Asset(AssetCache<T> cache, String path, T data, boolean standIn) {
        this.cache = cache;
        this.path = path;
        this.data = data;
        this.standIn = standIn;
    }

    public T data() {
        return data;
    }

    String path() {
        return path;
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
            cache.evict(this);
        }
    }
}
