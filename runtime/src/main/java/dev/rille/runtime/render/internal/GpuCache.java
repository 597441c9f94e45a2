package dev.rille.runtime.render.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;

/** The GPU's copies of CPU-side data, made on first use. */
final class GpuCache<K, V> {
    private final IdentityHashMap<K, V> copies = new IdentityHashMap<>();
    private final IdentityHashMap<K, CompletableFuture<V>> underWay = new IdentityHashMap<>();
    private final List<V> discarded = new ArrayList<>();
    private final Function<K, V> upload;
    private final Consumer<V> delete;

    GpuCache(Function<K, V> upload, Consumer<V> delete) {
        this.upload = upload;
        this.delete = delete;
    }

    V get(K data) {
        V copy = copies.get(data);
        if (copy == null) {
            await(data);
            return copies.computeIfAbsent(data, upload);
        }
        return copy;
    }

    /** Has another thread make the copy, and tells whether {@link #get} would return at once. */
    boolean makeOn(UploadThread thread, K data, Consumer<V> complete) {
        return copies.containsKey(data)
                || underWay.computeIfAbsent(data, first -> thread.make(() -> completeCopy(data, complete)))
                        .isDone();
    }

    private V completeCopy(K data, Consumer<V> complete) {
        V copy = upload.apply(data);
        complete.accept(copy);
        return copy;
    }

    private void await(K data) {
        CompletableFuture<V> copy = underWay.remove(data);
        if (copy != null) {
            copies.put(data, copy.join());
        }
    }

    /** Needs no current context: the copy goes at the next {@link #collect}. */
    void discard(K data) {
        await(data);
        V copy = copies.remove(data);
        if (copy != null) {
            discarded.add(copy);
        }
    }

    void forEach(Consumer<V> action) {
        copies.values().forEach(action);
    }

    void collect() {
        discarded.forEach(delete);
        discarded.clear();
    }
}
