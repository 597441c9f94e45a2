package dev.rille.lua.internal.engine;

import dev.rille.lua.internal.engine.jit.JvmTranslator;
import dev.rille.lua.internal.engine.lib.IoLibrary;
import dev.rille.lua.internal.engine.lib.StandardLibrary;
import dev.rille.lua.internal.engine.lib.Surroundings;
import dev.rille.lua.internal.engine.vm.LuaState;

/** A Lua state with its translator and its standard library. */
public final class LuaEngine implements AutoCloseable {
    /** Calls before a function is translated. Sooner would spend time on code that is only briefly warm. */
    public static final int DEFAULT_THRESHOLD = 200;

    private final LuaState state;
    private final Surroundings surroundings;
    private final IoLibrary io;

    public LuaEngine(Surroundings surroundings, int threshold) {
        this.surroundings = surroundings;
        state = new LuaState(new JvmTranslator(threshold));
        io = StandardLibrary.open(state, surroundings);
    }

    public LuaState state() {
        return state;
    }

    /** Runs the finalizers that are left, and writes out what files still have buffered. */
    @Override
    public void close() {
        try {
            state.close(failure -> surroundings.warn(failure.getMessage()));
        } finally {
            io.flushAll(surroundings::warn);
        }
    }
}
