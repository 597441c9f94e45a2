package dev.rille.lua.internal.engine.vm;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * One call on a coroutine's stack. Frames are a chain that is reused, and are passed down as an argument, so a return
 * costs nothing. The chain outlives the Java stack: tracebacks, message handlers and coroutines all work from it.
 */
public final class Frame {
    public final LuaState state;
    final Coroutine coroutine;

    @Nullable
    Frame previous;

    @Nullable
    Frame next;

    int depth;
    LuaValue function = LuaValue.NIL;
    public int pc;

    /** Only ever written. Storing a result makes the JVM work it out before the sample that should count that time. */
    public double sampledResult;

    /** Null unless the call is interpreted or suspended. */
    @Nullable
    Activation activation;
    /** The arguments after the fourth of the call that this frame is making. */
    LuaValue[] extra = LuaValue.NOVALS;

    public @Nullable Varargs pending;
    int exit;

    /** What this frame does once the Java stack has unwound for it. */
    @Nullable
    Supplier<@Nullable Varargs> continuation;
    /** Whether the pending results are those of {@code not (b < a)} standing in for {@code a <= b}. */
    boolean negatePending;

    private @Nullable Arguments arguments;
    private double @Nullable [] numbers;

    Frame(LuaState state, Coroutine coroutine, @Nullable Frame previous) {
        this.state = state;
        this.coroutine = coroutine;
        this.previous = previous;
        depth = previous == null ? 0 : previous.depth + 1;
    }

    /** Returns the frame of a call that this one makes. */
    public Frame enter(LuaValue callee) {
        Frame frame = next;
        if (frame == null) {
            frame = grow();
        }
        // The test saves the collector's write barrier.
        if (frame.function != callee) {
            frame.function = callee;
        }
        return frame;
    }

    private Frame grow() {
        if (depth >= state.maxDepth) {
            throw state.maxDepth > LuaState.MAX_DEPTH
                    ? new ScriptError(ProtectedCall.HANDLER_FAILED, this)
                    : ScriptError.raise(this, "stack overflow");
        }
        ProtectedCall.limitNesting(this);
        next = new Frame(state, coroutine, this);
        return next;
    }

    /** Tells translated code to leave a call to the interpreter, which unwinds the Java stack or attends to the host. */
    public boolean needsInterpreter() {
        return depth >= state.unwindDepth || state.needsAttention();
    }

    /** Tells translated code, at the head of a loop, to let the interpreter attend to the host. */
    public boolean needsAttention() {
        return state.needsAttention();
    }

    /** What translated code does around a call, before a return and in each round of a loop, while there is a sampler. */
    public void offerSample(int at) {
        if (state.isSampleDue()) {
            pc = at;
            state.sampleSlowly(this);
        }
    }

    /** How many frames of its coroutine are below this one, with those that have made a tail call. */
    public int depth() {
        return depth;
    }

    void poll(int at) {
        if (state.needsAttention()) {
            pc = at;
            state.poll(this);
        }
    }

    /** Starts a call of a builtin. The caller then sets each argument. */
    public Arguments prepare(Builtin callee, int count) {
        Frame frame = enter(callee);
        if (frame.arguments == null) {
            frame.arguments = new Arguments(frame);
        }
        state.setCurrent(frame);
        return frame.arguments.reset(count);
    }

    /** The arguments of the builtin that runs here, if one does. */
    public @Nullable Arguments builtinArguments() {
        return function instanceof Builtin ? arguments : null;
    }

    Arguments arguments() {
        return requireNonNull(arguments);
    }

    /** Returns room for the arguments after the fourth. */
    public LuaValue[] extra(int count) {
        if (extra.length < count) {
            extra = new LuaValue[count];
        }
        return extra;
    }

    /** Returns room for an activation's numbers. It is reused, since it keeps nothing alive. */
    double[] numbers(int count) {
        if (numbers == null || numbers.length < count) {
            numbers = new double[count];
        }
        return numbers;
    }

    public Activation materialise() {
        if (activation == null) {
            activation = new Activation(this, (Closure) function);
        }
        return activation;
    }

    /** The registers, or null while translated code has them. */
    public @Nullable Activation activation() {
        return activation == null || activation.lent ? null : activation;
    }

    public LuaValue function() {
        return function;
    }

    /** The code that runs here, or null for a builtin. */
    public @Nullable Proto proto() {
        if (activation != null) {
            return activation.proto;
        }
        return function instanceof Closure closure ? closure.proto : null;
    }

    @Nullable
    Instruction instruction() {
        Proto proto = proto();
        return proto == null || pc >= proto.code.instructions.length ? null : proto.code.instructions[pc];
    }

    /** Lets go of what finished calls and spent temporaries still refer to. */
    void dropGarbage() {
        extra = LuaValue.NOVALS;
        Instruction call = instruction();
        if (activation != null && call != null && coroutine.hook == null && coroutine.hooked == null) {
            // A frame that was interrupted just before a call still needs the arguments.
            boolean calling = call.op == Op.CALL && next != null && next.function == activation.values[call.a];
            int dead = calling ? call.a : call.top;
            Arrays.fill(activation.values, dead, activation.values.length, null);
        }
        if (function instanceof Closure) {
            arguments = null;
        } else if (arguments != null) {
            arguments.dropUnused();
        }
    }
}
