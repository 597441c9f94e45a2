package dev.rille.lua.internal.engine;

import dev.rille.lua.internal.engine.lib.IoLibrary;
import dev.rille.lua.internal.engine.lib.StandardLibrary;
import dev.rille.lua.internal.engine.lib.Surroundings;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Translator;

/** A Lua state with its translator and its standard library. */
public final class LuaEngine implements AutoCloseable {
    private final LuaState state;
    private final Surroundings surroundings;
    private final IoLibrary io;

    public LuaEngine(Surroundings surroundings, Translator translator) {
        this.surroundings = surroundings;
        state = new LuaState(translator);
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
