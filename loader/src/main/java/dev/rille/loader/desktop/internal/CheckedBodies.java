package dev.rille.loader.desktop.internal;

import dev.rille.loader.internal.Address;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps what a fetch has read to check a cached copy, so that the load which follows need not read it again. */
final class CheckedBodies {
    private static final long MOST_BYTES = 32 << 20;
    /** A file that is imported may never be loaded. After this long it gives way to others. */
    private static final long WANTED_NANOS = TimeUnit.SECONDS.toNanos(10);

    private final Map<Address, Body> bodies = new HashMap<>();
    private long reserved;

    private static final class Body {
        final CacheEntry entry;
        final long since = System.nanoTime();
        byte @Nullable [] bytes;

        Body(CacheEntry entry) {
            this.entry = entry;
        }
    }

    /** Returns whether there is room for the body. If so, {@link #fill} or {@link #drop} must follow. */
    synchronized boolean reserve(Address address, CacheEntry entry) {
        drop(address);
        if (reserved + entry.size() > MOST_BYTES) {
            long now = System.nanoTime();
            bodies.values().removeIf(body -> now - body.since > WANTED_NANOS);
            reserved = bodies.values().stream()
                    .mapToLong(body -> body.entry.size())
                    .sum();
        }
        if (reserved + entry.size() > MOST_BYTES) {
            return false;
        }
        bodies.put(address, new Body(entry));
        reserved += entry.size();
        return true;
    }

    synchronized void fill(Address address, byte[] bytes) {
        Body body = bodies.get(address);
        if (body != null) {
            body.bytes = bytes;
        }
    }

    /** Returns null unless the body is that of {@code current}, which another process may have replaced. */
    synchronized byte @Nullable [] get(Address address, @Nullable CacheEntry current) {
        Body body = bodies.get(address);
        return body != null && body.entry.equals(current) ? body.bytes : null;
    }

    synchronized void drop(Address address) {
        Body body = bodies.remove(address);
        reserved -= body == null ? 0 : body.entry.size();
    }
}
