package dev.rille.runtime.event;

import dev.rille.runtime.error.GameException;
import dev.rille.runtime.error.internal.Owner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Delivers events at once, on the caller's thread, to listeners in the order in which they were added. */
public final class EventBus {
    private static final int MAX_NESTING = 64;

    /** The lists are replaced, never changed, so a listener may add and remove listeners. */
    private final Owner owner = new Owner();

    private final Map<String, List<Listener>> listeners = new HashMap<>();

    private final Set<Registration> onlyOnce = new HashSet<>();
    private int nesting;

    private record Registration(String name, Listener listener) {}

    /** Makes a bus with no listeners. */
    public EventBus() {}

    /** Adds a listener. Returns false if it already hears this event. An event under way does not reach it. */
    public boolean on(String name, Listener listener) {
        List<Listener> changed = new ArrayList<>(listenersOf(name));
        if (changed.contains(listener)) {
            return false;
        }
        changed.add(listener);
        listeners.put(name, changed);
        return true;
    }

    /** Adds a listener as {@link #on} does, and removes it just before its first call. */
    public boolean once(String name, Listener listener) {
        return on(name, listener) && onlyOnce.add(new Registration(name, listener));
    }

    /** Removes a listener, also from an event under way. Returns false if it was not there. */
    public boolean off(String name, Listener listener) {
        List<Listener> changed = new ArrayList<>(listenersOf(name));
        boolean removed = changed.remove(listener);
        onlyOnce.remove(new Registration(name, listener));
        if (changed.isEmpty()) {
            listeners.remove(name);
        } else {
            listeners.put(name, changed);
        }
        return removed;
    }

    /**
     * Calls the event's listeners. What one of them throws ends the delivery and reaches the caller.
     *
     * @throws GameException if listeners emit events more than 64 deep
     */
    @SuppressWarnings("ReferenceEquality") // The same list means that nothing was removed.
    public void emit(String name, @Nullable Object payload) {
        if (nesting == MAX_NESTING) {
            throw new GameException("events are nested more than " + MAX_NESTING + " deep at '" + name + "'");
        }
        List<Listener> atStart = listenersOf(name);
        nesting++;
        try {
            for (Listener listener : atStart) {
                List<Listener> current = listenersOf(name);
                if (current == atStart || current.contains(listener)) {
                    if (!onlyOnce.isEmpty() && onlyOnce.contains(new Registration(name, listener))) {
                        off(name, listener);
                    }
                    listener.onEvent(payload);
                }
            }
        } finally {
            nesting--;
        }
    }

    /** Counts the listeners of an event. */
    public int listenerCount(String name) {
        return listenersOf(name).size();
    }

    private List<Listener> listenersOf(String name) {
        owner.check();
        return listeners.getOrDefault(name, List.of());
    }
}
