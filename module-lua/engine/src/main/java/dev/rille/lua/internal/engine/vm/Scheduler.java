package dev.rille.lua.internal.engine.vm;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Values;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaError;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * Runs frames whose part of the Java stack has unwound.
 *
 * <p>Unwinding is how a coroutine yields with no thread. It also happens whenever Lua is a few hundred calls deep on the
 * Java stack, which makes deep recursion independent of the thread's stack size, and tail calls take no space.
 */
final class Scheduler {
    static final int JAVA_STACK_FRAMES = 160;
    private static final int MIN_JAVA_STACK_FRAMES = 6;
    /** As many as Lua's own limit on nested C calls. */
    static final int MAX_NESTING = 200;

    private Scheduler() {}

    static @Nullable Varargs unwindFrom(Frame top) {
        top.coroutine.top = top;
        return null;
    }

    /** Starts to unwind, after which the continuation gives the frame's results. The caller must return null. */
    static void unwindAndThen(Frame top, Supplier<@Nullable Varargs> continuation) {
        top.continuation = continuation;
        top.coroutine.top = top;
    }

    /**
     * Calls a function on top of {@code base}, or with no function goes on with the coroutine's top frame.
     *
     * @param from the frame whose Java code waits for this
     * @return the results, or null if the coroutine has yielded
     */
    static @Nullable Varargs run(Frame from, Frame base, @Nullable LuaValue function, @Nullable Varargs args) {
        LuaState state = from.state;
        if (state.nesting >= MAX_NESTING + (state.maxDepth > LuaState.MAX_DEPTH ? MAX_NESTING / 8 : 0)) {
            throw new ScriptError(LuaText.of("C stack overflow"), from);
        }
        if (state.debugging != null) {
            state.debugging.reentering(from);
        }
        int outerUnwindDepth = state.unwindDepth;
        int allowance = state.nesting == 0
                ? JAVA_STACK_FRAMES
                : Math.max(MIN_JAVA_STACK_FRAMES, outerUnwindDepth - from.depth - MIN_JAVA_STACK_FRAMES);
        boolean clean = false;
        state.nesting++;
        try {
            Varargs results = function == null
                    ? proceed(base, base.coroutine.top, args, allowance)
                    : begin(base, function, requireNonNull(args), allowance);
            clean = true;
            return results;
        } catch (LuaError | StackOverflowError | OutOfMemoryError e) {
            throw ScriptError.from(e, base);
        } finally {
            state.nesting--;
            state.unwindDepth = outerUnwindDepth;
            state.setCurrent(from);
            if (!clean) {
                base.next = null;
            }
        }
    }

    /** Finishes a call that a builtin made directly, and that unwound to make room. */
    static @Nullable Varargs complete(Frame builtin) {
        afterUnwinding(builtin, builtin);
        return run(builtin, builtin, null, null);
    }

    private static @Nullable Varargs begin(Frame base, LuaValue function, Varargs args, int allowance) {
        base.state.unwindDepth = base.depth + allowance;
        Varargs results = Calls.call(base, function, args);
        if (results != null) {
            return results;
        }
        return afterUnwinding(base, base) ? proceed(base, base.coroutine.top, null, allowance) : null;
    }

    /** Hands results down the chain. With none, the top frame has not yet begun. */
    private static @Nullable Varargs proceed(Frame base, Frame top, @Nullable Varargs first, int allowance) {
        Frame frame = top;
        Varargs results = first;
        while (frame != base) {
            base.state.unwindDepth = frame.depth + allowance;
            try {
                results = resume(frame, results);
            } catch (ScriptError | LuaError | StackOverflowError | OutOfMemoryError e) {
                ScriptError error = ScriptError.from(e, frame);
                while (frame != base && !ProtectedCall.runsIn(frame)) {
                    frame = requireNonNull(frame.previous);
                }
                if (frame == base) {
                    throw error;
                }
                results = ProtectedCall.recover(frame, error);
            }
            if (results != null) {
                frame = requireNonNull(frame.previous);
            } else if (afterUnwinding(base, frame)) {
                frame = base.coroutine.top;
            } else {
                return null;
            }
        }
        return results;
    }

    private static @Nullable Varargs resume(Frame frame, @Nullable Varargs results) {
        Supplier<@Nullable Varargs> continuation = frame.continuation;
        if (continuation != null) {
            frame.continuation = null;
            return continuation.get();
        }
        if (results == null) {
            return Interpreter.start(frame.materialise(), 0);
        }
        if (frame.activation != null) {
            return Interpreter.resume(frame.activation, results);
        }
        if (frame.coroutine.hook != null && frame.function instanceof Builtin) {
            frame.coroutine.hook.onReturn(frame);
        }
        return ProtectedCall.runsIn(frame) ? Values.prepend(LuaValue.TRUE, results) : results;
    }

    /** Drops the frames that only wait to pass on a tail call's results, and tells whether to go on. */
    private static boolean afterUnwinding(Frame base, Frame lowest) {
        Frame top = base.coroutine.top;
        Frame kept = lowest.depth > base.depth + 1 ? requireNonNull(lowest.previous) : lowest;
        while (kept != top) {
            Frame following = requireNonNull(kept.next);
            // One of each run stays, to show in tracebacks that there were tail calls.
            while (kept != base && isSpent(kept) && following != top && isSpent(following)) {
                following = requireNonNull(following.next);
                kept.next = following;
                following.previous = kept;
                top.next = null;
            }
            following.depth = kept.depth + 1;
            kept = following;
        }
        return base.coroutine.yielded == null;
    }

    private static boolean isSpent(Frame frame) {
        return frame.function instanceof Closure
                && frame.activation == null
                && requireNonNull(frame.next).function instanceof Closure;
    }
}
