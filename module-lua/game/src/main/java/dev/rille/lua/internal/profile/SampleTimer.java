package dev.rille.lua.internal.profile;

import dev.rille.lua.internal.engine.vm.LuaState;

/** Asks for a sample about every millisecond. Each weighs the real time since the last, so a late one is no error. */
final class SampleTimer implements Runnable {
    static final long PAUSE_NANOS = 1_000_000;

    /** A longer gap is a process that was suspended, or a computer that slept. */
    private static final long LONGEST_GAP = 1_000_000;

    private final LuaState lua;
    private long last = now();

    SampleTimer(LuaState lua) {
        this.lua = lua;
    }

    @Override
    public void run() {
        long now = now();
        if (now - last < LONGEST_GAP) {
            lua.requestSample(now - last);
        }
        last = now;
    }

    private static long now() {
        return System.nanoTime() / 1000;
    }
}
