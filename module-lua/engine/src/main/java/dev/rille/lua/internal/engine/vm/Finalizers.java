package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.EphemeronKey;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Metamethod;
import dev.rille.lua.internal.engine.value.Values;
import java.lang.ref.WeakReference;
import java.util.Comparator;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.PriorityBlockingQueue;
import java.util.function.Consumer;
import org.luaj.vm2.LuaValue;

/** Runs {@code __gc}. That needs the dead object itself, which only Java's finalization can give back. */
final class Finalizers {
    /** A JVM can have finalization turned off. */
    private static final long MAX_WAIT_NANOS = 1_000_000_000;

    private final LuaState state;
    private final Queue<Guard> due = new PriorityBlockingQueue<>(8, Comparator.comparingLong(guard -> -guard.order));

    /** The guards that are not yet due. One that is cleared has been found, and is on its way. */
    private final Set<WeakReference<Guard>> alive = ConcurrentHashMap.newKeySet();

    private long registered;
    private boolean running;

    /** Only its object refers to a guard, so both become unreachable together. */
    private final class Guard {
        final LuaValue object;
        final long order = ++registered;
        final WeakReference<Guard> presence = new WeakReference<>(this);

        Guard(LuaValue object) {
            this.object = object;
        }

        @Override
        @SuppressWarnings({"deprecation", "removal", "Finalize"})
        protected void finalize() {
            due.add(this);
            alive.remove(presence);
            state.askForAttention();
        }
    }

    Finalizers(LuaState state) {
        this.state = state;
    }

    <T extends LuaValue & EphemeronKey> void register(T object) {
        object.anchored().computeIfAbsent(this, owner -> {
            Guard guard = new Guard(object);
            alive.add(guard.presence);
            return guard;
        });
    }

    /** Waits until the last collection's finds are due. */
    @SuppressWarnings({"deprecation", "removal"})
    void awaitFinds() {
        // One run is not enough: it misses the finds that the JVM has not queued yet.
        long start = System.nanoTime();
        while (alive.stream().anyMatch(guard -> guard.refersTo(null)) && System.nanoTime() - start < MAX_WAIT_NANOS) {
            System.runFinalization();
        }
    }

    void runDue(Frame frame) {
        if (running) {
            return;
        }
        running = true;
        try {
            for (Guard guard = due.poll(); guard != null; guard = due.poll()) {
                finalise(frame, guard.object);
            }
        } finally {
            running = false;
        }
    }

    private void finalise(Frame frame, LuaValue object) {
        LuaValue handler = state.metamethod(object, Metamethod.GC);
        if (((EphemeronKey) object).anchored().remove(this) == null || handler == null || !handler.isfunction()) {
            return;
        }
        try {
            state.callFrom(frame, handler, object);
        } catch (ScriptError e) {
            String message = Values.isText(e.caught()) ? e.getMessage() : "no message";
            throw new ScriptError(LuaText.of("error in __gc metamethod (" + message + ")"), frame);
        }
    }

    /** Runs every finalizer that is left, latest first. As in Lua, one that fails does not stop the others. */
    void runAll(Frame frame, Consumer<ScriptError> failures) {
        awaitFinds();
        alive.stream().map(WeakReference::get).filter(Objects::nonNull).forEach(due::add);
        alive.clear();
        while (!due.isEmpty() && !running) {
            try {
                runDue(frame);
            } catch (ScriptError e) {
                failures.accept(e);
            }
        }
    }
}
