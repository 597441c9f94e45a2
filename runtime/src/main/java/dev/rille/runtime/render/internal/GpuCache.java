package dev.rille.runtime.render.internal;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The GPU's copies of CPU-side data, made on first use. */
final class GpuCache<K, V> {
    private final IdentityHashMap<K, V> copies = new IdentityHashMap<>();
    private final List<V> discarded = new ArrayList<>();
    private final Function<K, V> upload;
    private final Consumer<V> delete;

    GpuCache(Function<K, V> upload, Consumer<V> delete) {
        this.upload = upload;
        this.delete = delete;
    }

    V get(K data) {
        V copy = copies.get(data);
        return copy != null ? copy : copies.computeIfAbsent(data, upload);
    }

    /** Needs no current context: the copy goes at the next {@link #collect}. */
    void discard(K data) {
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
