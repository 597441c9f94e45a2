package dev.rille.lua.internal.engine.vm;

import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.value.Values;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.WeakHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Connects a state to its {@link Debugger}.
 *
 * <p>Translated code keeps its locals where nothing else can see them. So before a stop, the Java stack unwinds as it
 * does for a yield, and each frame saves its registers. Frames below a builtin that calls Lua cannot unwind then. So they
 * unwind before each such call.
 */
public final class Debugging {
    private final LuaState state;
    private final Debugger debugger;
    private final Set<Proto> functions = Collections.newSetFromMap(new WeakHashMap<>());
    private final Map<Coroutine, Integer> coroutineNumbers = new WeakHashMap<>();
    private @Nullable ScriptError lastInCoroutine;
    private int coroutinesMade;
    private volatile boolean interrupted;
    private boolean stepping;
    private boolean inDebugger;

    Debugging(LuaState state, Debugger debugger) {
        this.state = state;
        this.debugger = debugger;
    }

    /** Asks for a call of {@link Debugger#interrupted}. Any thread may ask. */
    public void interrupt() {
        interrupted = true;
        state.askForAttention();
    }

    /** While stepping, no translated code runs. */
    public void setStepping(boolean changed) {
        stepping = changed;
        state.updateWatching();
    }

    /** Asks {@link Debugger#hasBreakpoint} again. Call it while no Lua runs, at a stop, or at an interruption. */
    public void breakpointsChanged() {
        List.copyOf(functions).forEach(this::findBreakpoints);
    }

    /** The coroutines that can still run, by their numbers, which count from 1 in the order of their creation. */
    public SortedMap<Integer, Coroutine> coroutines() {
        SortedMap<Integer, Coroutine> alive = new TreeMap<>();
        coroutineNumbers.forEach((coroutine, number) -> {
            if (coroutine.status() != Coroutine.Status.DEAD) {
                alive.put(number, coroutine);
            }
        });
        return alive;
    }

    /** Returns 0 for the main thread. */
    public int numberOf(Coroutine coroutine) {
        return coroutineNumbers.getOrDefault(coroutine, 0);
    }

    /** Takes back a {@link LuaState#stop} that was meant only for an evaluation, so that the stopped script can go on. */
    public void forgetStop() {
        state.forgetStop();
    }

    /** Does work that may call Lua, which no breakpoint, hook or tracer sees. The callbacks already run in this way. */
    public <T> T unobserved(Supplier<T> work) {
        return onTopOf(state.current(), work);
    }

    private <T> T onTopOf(Frame top, Supplier<T> work) {
        boolean wasInDebugger = inDebugger;
        Frame current = state.current();
        Tracer tracer = state.tracer;
        DebugHook hook = top.coroutine.hook;
        inDebugger = true;
        state.setCurrent(top);
        state.tracer = null;
        top.coroutine.hook = null;
        state.updateWatching();
        try {
            return work.get();
        } finally {
            inDebugger = wasInDebugger;
            // The time in the debugger is no part of a profile.
            state.takeRequests();
            state.setCurrent(current);
            state.tracer = tracer;
            top.coroutine.hook = hook;
            state.updateWatching();
        }
    }

    private void tell(Frame top, Runnable callback) {
        onTopOf(top, () -> {
            callback.run();
            return top;
        });
    }

    /** Notes a function that is new, or whose lines have moved. */
    void placed(Proto function) {
        functions.add(function);
        findBreakpoints(function);
    }

    private void findBreakpoints(Proto function) {
        function.setHasBreakpoints(Arrays.stream(function.code.instructions)
                .anyMatch(instruction -> debugger.hasBreakpoint(function.chunk, instruction.line)));
    }

    void made(Coroutine coroutine) {
        coroutineNumbers.put(coroutine, ++coroutinesMade);
    }

    boolean isInDebugger() {
        return inDebugger;
    }

    boolean watchesEveryStep() {
        return !inDebugger && (stepping || interrupted);
    }

    /** Comes before a watched instruction. Returns true if the frame is unwinding in place of running it. */
    boolean intercepts(Activation call, int previousPc) {
        Frame frame = call.frame;
        int pc = frame.pc;
        if (inDebugger) {
            return false;
        }
        if (interrupted) {
            Scheduler.unwindAndThen(frame, () -> {
                interrupted = false;
                tell(frame, () -> debugger.interrupted(frame));
                return Interpreter.run(call, pc, previousPc);
            });
            return true;
        }
        boolean startsLine = startsLine(call.proto.code.instructions, pc, previousPc);
        boolean asks = stepping || (startsLine && call.proto.hasBreakpoints());
        if (!asks || !onTopOf(frame, () -> debugger.shouldStop(frame, startsLine))) {
            return false;
        }
        Scheduler.unwindAndThen(frame, () -> {
            tell(frame, () -> debugger.stopped(frame));
            return Interpreter.goOn(call, previousPc);
        });
        return true;
    }

    /** A statement over several lines comes back to its first line to finish, which is no new start. */
    private static boolean startsLine(Instruction[] instructions, int pc, int previousPc) {
        if (previousPc < 0 || pc <= previousPc) {
            return true;
        }
        Instruction next = instructions[pc];
        int lastLine = instructions[previousPc].line;
        boolean endsRound = next.op == Op.COUNT_NEXT || next.op == Op.ITERATE_NEXT;
        return next.line > lastLine || (next.line < lastLine && endsRound);
    }

    /** Notes that a builtin is about to call Lua. */
    void reentering(Frame builtin) {
        if (inDebugger || builtin.proto() != null) {
            return;
        }
        Frame caller = builtin.previous;
        while (caller != null && caller.proto() == null) {
            caller = caller.previous;
        }
        Instruction call = caller == null ? null : caller.instruction();
        if (caller != null && call != null && !call.saw(Instruction.REENTERS)) {
            call.seen |= Instruction.REENTERS;
            Proto function = requireNonNull(caller.proto());
            function.steps()[caller.pc] = GeneralStep.INSTANCE;
            function.forgetRegions();
        }
    }

    /** Notes an error that {@code coroutine.resume} is about to return. */
    void endedCoroutine(ScriptError error) {
        lastInCoroutine = error;
        caught(error);
    }

    /** Gives an error its first origin if it only passes on a coroutine's, as in {@code assert(coroutine.resume(c))}. */
    public ScriptError tracedBack(ScriptError error) {
        ScriptError first = lastInCoroutine;
        if (first == null || error.origin().proto() != null) {
            return error;
        }
        boolean same = Values.isText(first.value())
                ? error.getMessage().contains(first.getMessage())
                : first.value() == error.value();
        return same ? first.passedOn(error.value(), error.frame()) : error;
    }

    boolean wantsCaughtErrors() {
        return !inDebugger && debugger.wantsCaughtErrors();
    }

    void caught(ScriptError error) {
        if (wantsCaughtErrors()) {
            tell(
                    error.frame().coroutine.status() == Coroutine.Status.DEAD ? state.current() : error.frame(),
                    () -> debugger.caught(error));
        }
    }

    /** The step for an instruction that has called a builtin which called Lua. A Lua callee needs no unwinding. */
    static Step unwindingFirst(Instruction i, Step usual) {
        return new Step() {
            @Override
            int run(Activation call, int pc) {
                if ((i.hasCallee() && call.values[i.a] instanceof Closure) || haveTheirLocals(call.frame)) {
                    return usual.run(call, pc);
                }
                Scheduler.unwindAndThen(call.frame, () -> Interpreter.goOnAt(call, pc, usual.run(call, pc)));
                return DONE;
            }
        };
    }

    /** Looks at a frame and those below it, as far as they can be on the Java stack. */
    private static boolean haveTheirLocals(Frame top) {
        for (Frame frame = top;
                frame != null && top.depth - frame.depth <= Scheduler.JAVA_STACK_FRAMES;
                frame = frame.previous) {
            if (frame.function instanceof Closure && frame.activation() == null) {
                return false;
            }
        }
        return true;
    }
}
