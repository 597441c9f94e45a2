package dev.rille.lua.internal.engine.vm;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.value.EphemeronKey;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Rope;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** A Lua thread. It is only a chain of frames, so one that is abandoned is garbage like any other. */
public final class Coroutine extends LuaValue implements EphemeronKey {
    final Frame base;
    /** The innermost frame, while the coroutine does not run. */
    Frame top;
    /** What a yield that is under way passes out. */
    @Nullable
    Varargs yielded;

    /** The calls from Java that are under way, across which nothing can yield. */
    int javaCalls;

    @Nullable
    DebugHook hook;

    /** The frame for which a hook is running. No other runs meanwhile, not even one that it sets. */
    @Nullable
    Frame hooked;

    @Nullable
    LuaValue body;

    /** What {@code setfenv(0, ...)} has put in place of the globals, here or in the coroutine that made this one. */
    @Nullable
    Table environment;

    private Status status;
    private @Nullable Frame resumedFrom;
    private @Nullable Map<Object, Object> anchored;

    public enum Status {
        SUSPENDED,
        RUNNING,
        NORMAL,
        DEAD
    }

    /** With no body, this is the main thread. */
    public Coroutine(LuaState state, @Nullable LuaValue body) {
        this.body = body;
        base = new Frame(state, this, null);
        top = base;
        environment = body == null ? null : state.current().coroutine.environment;
        status = body == null ? Status.RUNNING : Status.SUSPENDED;
        if (body != null && state.debugging != null) {
            state.debugging.made(this);
        }
    }

    public static Coroutine of(Frame frame) {
        return frame.coroutine;
    }

    public Status status() {
        return status;
    }

    /** The frame of the builtin that has resumed this coroutine, while it runs or waits for another. */
    public @Nullable Frame resumer() {
        return resumedFrom;
    }

    public boolean isMain() {
        return this == base.state.main;
    }

    /** The innermost frame, while no Lua runs in it. */
    public Frame top() {
        return top;
    }

    /** The innermost frame, as seen from the frame that asks. */
    public Frame top(Frame asking) {
        return asking.coroutine == this ? asking : top;
    }

    public @Nullable DebugHook hook() {
        return hook;
    }

    /** Sets the hook, for which the return of the builtin that sets it is the first event. */
    public void setHook(@Nullable DebugHook changed, Frame setter) {
        hook = changed;
        if (changed != null) {
            base.state.enableHooks();
            if (setter.coroutine == this) {
                changed.onReturn(setter);
            }
        }
    }

    boolean isHookCall(Frame frame) {
        return hooked != null && hooked == frame.previous;
    }

    /** Runs a suspended coroutine until it yields or returns. Its error is thrown, and leaves it dead. */
    public Varargs resume(Frame from, Varargs args) {
        Coroutine resumer = from.coroutine;
        LuaValue function = body;
        body = null;
        resumer.status = Status.NORMAL;
        resumer.top = from;
        status = Status.RUNNING;
        resumedFrom = from;
        Varargs results = null;
        try {
            results = Scheduler.run(from, base, function, args);
            return results != null ? results : requireNonNull(yielded);
        } catch (ScriptError e) {
            top = e.frame().coroutine == this ? e.frame() : base;
            throw e;
        } finally {
            status = yielded == null ? Status.DEAD : Status.SUSPENDED;
            resumer.status = Status.RUNNING;
            yielded = null;
            resumedFrom = null;
            if (results != null) {
                top = base;
                base.next = null;
            }
        }
    }

    /** Like {@link #resume}, but with the results of {@code coroutine.resume}. */
    public Varargs tryResume(Frame from, Varargs args) {
        if (status != Status.SUSPENDED) {
            return varargsOf(
                    FALSE,
                    LuaText.of("cannot resume " + (status == Status.DEAD ? "dead" : "non-suspended") + " coroutine"));
        }
        try {
            return Values.prepend(TRUE, resume(from, args));
        } catch (ScriptError e) {
            LuaValue raised = e.caught();
            if (from.state.debugging != null) {
                from.state.debugging.endedCoroutine(e);
            }
            return varargsOf(FALSE, raised);
        }
    }

    /** The body of a function that {@code coroutine.wrap} made. */
    public Varargs resumeWrapped(Arguments args) {
        if (status != Status.SUSPENDED) {
            throw args.error(tryResume(args.frame(), NONE).arg(2).tojstring());
        }
        try {
            return resume(args.frame(), args.from(1));
        } catch (ScriptError e) {
            LuaValue value = e.caught();
            throw e.passedOn(Values.isText(value) ? Rope.join(LuaText.of(args.where()), value) : value, args.frame());
        }
    }

    /** The body of {@code coroutine.yield}. */
    public static @Nullable Varargs suspend(Arguments args) {
        Coroutine running = args.frame().coroutine;
        if (running.isMain() || running.javaCalls > 0) {
            throw ScriptError.raise(
                    args.frame(),
                    "attempt to yield " + (running.isMain() ? "from outside a coroutine" : "across a C-call boundary"));
        }
        running.yielded = args.from(1);
        return Scheduler.unwindFrom(args.frame());
    }

    @Override
    public Map<Object, Object> anchored() {
        if (anchored == null) {
            anchored = new WeakHashMap<>(2);
        }
        return anchored;
    }

    @Override
    public int type() {
        return TTHREAD;
    }

    @Override
    public String typename() {
        return "thread";
    }
}
