package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The body of {@code pcall} or {@code xpcall}. It keeps no state on the Java stack, so the call can yield. */
public enum ProtectedCall implements Builtin.Body {
    PCALL,
    XPCALL;

    @SuppressWarnings("ImmutableEnumChecker") // Lua strings never change.
    static final LuaValue HANDLER_FAILED = LuaText.of("error in error handling");

    private static final int HANDLER_HEADROOM = 1000;
    private static final int FRAMES_PER_NESTING_CHECK = 4096;

    @Override
    public @Nullable Varargs call(Arguments args) {
        int firstArgument = this == PCALL ? 2 : 3;
        args.any(firstArgument - 1);
        try {
            Varargs results = Calls.call(args.frame(), args.get(1), args.from(firstArgument));
            return results == null ? null : Values.prepend(LuaValue.TRUE, results);
        } catch (ScriptError | LuaError | StackOverflowError | OutOfMemoryError e) {
            Frame frame = args.frame();
            ScriptError error = ScriptError.from(e, frame);
            if (frame.state.debugging == null || !frame.state.debugging.wantsCaughtErrors()) {
                return recover(frame, error);
            }
            return args.afterUnwinding(() -> recover(frame, error));
        }
    }

    static boolean runsIn(Frame frame) {
        return frame.function instanceof Builtin builtin && builtin.body() instanceof ProtectedCall;
    }

    /**
     * Ends runaway recursion through {@code pcall}, whose results or message would grow at each level on the way back.
     * Lua counts every such call. Looking only now and then, as the stack grows, costs a call nothing.
     */
    static void limitNesting(Frame top) {
        if (top.depth % FRAMES_PER_NESTING_CHECK != FRAMES_PER_NESTING_CHECK - 1
                || top.state.maxDepth > LuaState.MAX_DEPTH) {
            return;
        }
        int nested = 0;
        for (Frame frame = top;
                frame != null && top.depth - frame.depth < FRAMES_PER_NESTING_CHECK;
                frame = frame.previous) {
            nested += runsIn(frame) ? 1 : 0;
        }
        if (nested > Scheduler.MAX_NESTING) {
            throw ScriptError.raise(top, "C stack overflow");
        }
    }

    static Varargs recover(Frame frame, ScriptError error) {
        LuaValue raised = error.caught();
        if (frame.state.debugging != null) {
            frame.state.debugging.caught(error);
        }
        LuaValue value = ((Builtin) frame.function).body() == XPCALL
                ? handle(frame.arguments().get(2), error)
                : raised;
        frame.next = null;
        return LuaValue.varargsOf(LuaValue.FALSE, value);
    }

    /** The handler runs on top of the frame that failed, so it sees the stack as it was. */
    private static LuaValue handle(LuaValue handler, ScriptError first) {
        LuaState state = first.frame().state;
        int maxDepth = state.maxDepth;
        int unwindDepth = state.unwindDepth;
        state.maxDepth = LuaState.MAX_DEPTH + HANDLER_HEADROOM;
        try {
            ScriptError error = first;
            for (int i = 0; i < Scheduler.MAX_NESTING && handler.isfunction(); i++) {
                LuaValue raised = error.caught();
                try {
                    state.unwindDepth = error.frame().depth;
                    return state.callFrom(error.frame(), handler, raised).arg1();
                } catch (ScriptError e) {

                    error = e;
                }
            }
            error.caught();
            return HANDLER_FAILED;
        } finally {
            state.maxDepth = maxDepth;
            state.unwindDepth = unwindDepth;
        }
    }
}
