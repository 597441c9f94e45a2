package dev.rille.lua.internal.engine.vm;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Something that a call can run. */
public abstract class Code {
    public static final int DIRECT_ARGUMENTS = 4;

    /**
     * Runs a function. The first four arguments are padded with nil, and any others are in {@link Frame#extra}.
     *
     * @return the results, or null while the Java stack unwinds for a yield or to make room; every Lua frame on it then
     *     saves its registers and returns null too, and the {@link Scheduler} goes on from the saved frames
     */
    public abstract @Nullable Varargs run(
            LuaValue function, Frame caller, int count, LuaValue a, LuaValue b, LuaValue c, LuaValue d);
}
