package dev.rille.runtime.event;

import org.jspecify.annotations.Nullable;

/** Hears an event. */
@FunctionalInterface
public interface Listener {
    /** Takes the event's payload, which is null when it has none. */
    void onEvent(@Nullable Object payload);
}
