package dev.rille.runtime.error.internal;

import org.jspecify.annotations.Nullable;

/** The thread that made something, which is the only one that may use it. */
public final class Owner {
    private final Thread maker = Thread.currentThread();

    /** Null once closed, so that one comparison finds both faults. */
    private @Nullable Thread allowed = maker;

    @SuppressWarnings("ReferenceEquality")
    public void check() {
        if (Thread.currentThread() != allowed) {
            throw refusal();
        }
    }

    public void close() {
        allowed = null;
    }

    private IllegalStateException refusal() {
        return new IllegalStateException(
                Thread.currentThread().equals(maker)
                        ? "this host is closed"
                        : "this host belongs to the thread '" + maker.getName() + "'; from '"
                                + Thread.currentThread().getName() + "', use Host.post");
    }
}
