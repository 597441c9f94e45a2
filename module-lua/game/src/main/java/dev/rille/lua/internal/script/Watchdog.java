package dev.rille.lua.internal.script;

import dev.rille.lua.internal.engine.value.NumberFormats;
import dev.rille.lua.internal.engine.vm.LuaState;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Stops a script that runs past a limit, or fills the heap. */
final class Watchdog implements AutoCloseable {
    private static final long LONGEST_NAP_NANOS = 100_000_000;

    private final LuaState lua;
    private final HeapGuard heap;
    private final long limitNanos;
    private final String message;
    private final ScriptBackend.@Nullable Repetition checks;
    private boolean armed;
    private long armedAt;
    private long armings;
    private int suspensions;
    private long suspendedAt;

    /** A limit of 0 never stops anything. */
    Watchdog(LuaState lua, double limitSeconds, HeapGuard heap, ScriptBackend backend) {
        this.heap = heap;
        this.lua = lua;
        limitNanos = limitSeconds > 0 ? (long) (limitSeconds * 1e9) : Long.MAX_VALUE;
        message = "stopped after running for more than " + NumberFormats.plain(limitSeconds)
                + " s (--hook-timeout changes that limit)";
        checks = limitSeconds > 0 || heap.isEnabled()
                ? backend.repeat("rille-watchdog", Math.min(LONGEST_NAP_NANOS, limitNanos / 4), this::check)
                : null;
    }

    synchronized void setArmed(boolean armed) {
        this.armed = armed;
        armings++;
        armedAt = System.nanoTime();
    }

    /** The time until {@link #resume} does not count. */
    synchronized void suspend() {
        if (suspensions++ == 0) {
            suspendedAt = System.nanoTime();
        }
    }

    synchronized void resume() {
        if (--suspensions == 0) {
            armedAt += System.nanoTime() - Math.max(suspendedAt, armedAt);
        }
    }

    /** Returns what stops the call that is running now, and never a later one. */
    synchronized Consumer<String> stopper() {
        long arming = armings;
        return reason -> stopIfStill(arming, reason);
    }

    private synchronized void stopIfStill(long arming, String reason) {
        if (armed && armings == arming) {
            lua.stop(reason);
        }
    }

    private void check() {
        try {
            stopIfOverdue();
        } catch (OutOfMemoryError e) {
            // The script's own thread meets the same error, and reports it.
        }
    }

    private synchronized void stopIfOverdue() {
        if (suspensions > 0) {
            return;
        }
        if (armed && System.nanoTime() - armedAt > LONGEST_NAP_NANOS && heap.isFull()) {
            armed = false;
            lua.stop(HeapGuard.message());
        } else if (armed && System.nanoTime() - armedAt > limitNanos) {
            lua.stop(message + HeapGuard.hint());
        }
    }

    @Override
    public void close() {
        if (checks != null) {
            checks.close();
        }
    }
}
