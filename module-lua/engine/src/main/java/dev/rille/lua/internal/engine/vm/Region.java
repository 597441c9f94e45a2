package dev.rille.lua.internal.engine.vm;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * JVM code for part of a function, from one {@link EntryPoint} on. It holds only the paths and types that the interpreter has
 * seen. At anything else it saves its registers and exits to the interpreter.
 */
public abstract class Region extends Code {
    /** An exit to run an instruction that the region cannot. */
    public static final int RETRY = 0;
    /** An exit to an instruction that lies outside the region. */
    public static final int LEAVE = 1;
    /** An exit in the middle of an instruction, whose results are in {@link Frame#pending}, or null for unwinding. */
    public static final int FINISH = 2;

    /** An exit to run an instruction that is left to the interpreter on purpose, which is no failure. */
    public static final int DEFER = 3;

    public static final int EXIT_KIND_BITS = 2;

    /** What {@link #resume} returns after an exit. */
    static final Varargs EXITED = new ValuePack(LuaValue.NONE);

    @Nullable
    EntryPoint entry;

    /** Goes on with an interpreted frame. A region overrides either this or {@link #run}. */
    public @Nullable Varargs resume(Frame frame) {
        throw new IllegalStateException("this region starts at a call");
    }

    @Override
    public @Nullable Varargs run(
            LuaValue function, Frame caller, int count, LuaValue a, LuaValue b, LuaValue c, LuaValue d) {
        throw new IllegalStateException("this region starts at a jump");
    }

    /** Calls the region's method with no frame, so that it returns at once. Any thread may do this. */
    @SuppressWarnings("NullAway")
    public final void runEmpty(boolean startsAtCall, int times) {
        for (int i = 0; i < times; i++) {
            if (startsAtCall) {
                run(null, null, 0, null, null, null, null);
            } else {
                resume(null);
            }
        }
    }

    /** Exits from {@link #resume}, back into the interpreter that called it. */
    public final Varargs exitToCaller(Frame frame, int exit) {
        frame.exit = exit;
        return EXITED;
    }

    /** Exits from {@link #run}, and interprets the rest of the call. */
    public final @Nullable Varargs exitAndInterpret(Frame frame, int exit, Varargs dots) {
        frame.materialise().dots = dots;
        return Interpreter.takeOver(frame.materialise(), this, exit);
    }

    final void noteFailure() {
        requireNonNull(entry).noteFailure(this);
    }
}
