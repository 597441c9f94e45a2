package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * Runs a call's {@link Step}s, and hands over to translated code where there is some. It runs whatever is cold, whatever
 * a {@link Region} exits from, and every frame that was suspended.
 */
public final class Interpreter {
    public static final Code ENTRY = new Code() {
        @Override
        public @Nullable Varargs run(
                LuaValue function, Frame caller, int count, LuaValue a, LuaValue b, LuaValue c, LuaValue d) {
            Activation call = caller.enter(function).materialise();
            FunctionCode code = call.proto.code;
            for (int i = 0; i < code.parameterCount; i++) {
                call.set(i, Calls.argument(caller, i, count, a, b, c, d));
            }
            if (code.hasDots) {
                call.dots = Calls.collect(caller, code.parameterCount, count, a, b, c, d);
            }
            return enter(call);
        }
    };

    private Interpreter() {}

    /** Begins a call whose parameters are set. */
    static @Nullable Varargs enter(Activation call) {
        Frame frame = call.frame;
        frame.pc = 0;
        if (call.proto.callEntry.arrive(call)) {
            // It serves from the next call on.
            call.proto.callEntry.region();
        }
        return frame.depth > frame.state.unwindDepth ? Scheduler.unwindFrom(frame) : start(call, 0);
    }

    static @Nullable Varargs start(Activation call, int pc) {
        if (call.frame.state.needsAttention()) {
            announce(call, pc);
        }
        return run(call, pc, -1);
    }

    private static void announce(Activation call, int pc) {
        Frame frame = call.frame;
        frame.pc = pc;
        frame.state.poll(frame);
        if (frame.coroutine.hook != null) {
            frame.coroutine.hook.onCall(frame);
        }
        if (frame.state.tracer != null) {
            frame.state.tracer.enter(call.proto);
        }
    }

    /** Goes on after the call that the frame was suspended in. */
    static @Nullable Varargs resume(Activation call, Varargs results) {
        int pc = call.frame.pc;
        if (call.proto.replacement != null) {
            call.proto.replacement.beforeResume(call.proto);
        }
        return goOnAt(call, pc, GeneralStep.finish(call, call.proto.code.instructions[pc], results));
    }

    static @Nullable Varargs takeOver(Activation call, Region region, int exit) {
        int pc = afterExit(call, region, exit);
        return run(call, pc >= 0 && kindOf(exit) == Region.LEAVE ? jump(call, pc) : pc, call.frame.pc);
    }

    static @Nullable Varargs run(Activation call, int start, int before) {
        Frame frame = call.frame;
        LuaState state = frame.state;
        Step[] steps = call.proto.steps();
        // A call that began before the tracer was set is not traced.
        call.traced = state.tracer != null;
        boolean watched = call.traced || call.proto.hasBreakpoints();
        int previous = before;
        int pc = start;
        while (pc != Step.DONE) {
            frame.pc = pc;
            int next = watched || state.watchesSteps ? watchSlowly(call, previous) : steps[pc].run(call, pc);
            previous = pc;
            pc = afterJump(call, pc, next);
        }
        return call.returned;
    }

    private static int watchSlowly(Activation call, int previous) {
        Frame frame = call.frame;
        LuaState state = frame.state;
        if (state.isSampleDue()) {
            // The time was spent in the instruction before this one.
            int pc = frame.pc;
            frame.offerSample(previous < 0 ? pc : previous);
            frame.pc = pc;
        }
        return state.debugging != null && state.debugging.intercepts(call, previous)
                ? Step.DONE
                : stepSeen(call, previous);
    }

    private static int stepSeen(Activation call, int previous) {
        Frame frame = call.frame;
        int pc = frame.pc;
        if (frame.coroutine.hook != null) {
            frame.coroutine.hook.onInstruction(frame, previous);
        }
        boolean general = frame.coroutine.hook != null || frame.state.tracer != null;
        return general ? trace(call, call.proto.code.instructions[pc]) : call.proto.steps()[pc].run(call, pc);
    }

    /** Goes on from the instruction before which the debugger has stopped. */
    static @Nullable Varargs goOn(Activation call, int previous) {
        int pc = call.frame.pc;
        return goOnAt(call, pc, stepSeen(call, previous));
    }

    static @Nullable Varargs goOnAt(Activation call, int from, int to) {
        return run(call, afterJump(call, from, to), from);
    }

    private static int trace(Activation call, Instruction i) {
        Tracer tracer = call.frame.state.tracer;
        if (tracer == null || !call.traced || !tracer.step()) {
            return GeneralStep.execute(call, i);
        }
        AccessAnnouncer.announce(tracer, i, call);
        int to = GeneralStep.execute(call, i);
        if (i.op == Op.NEW_TABLE || i.op == Op.NEW_BOX || i.op == Op.CLOSURE) {
            tracer.made(call.get(i.a));
        }
        return to;
    }

    private static int afterJump(Activation call, int from, int to) {
        return to <= from && to != Step.DONE ? jump(call, to) : to;
    }

    /** Goes to the head of a loop or of a region, and returns where to interpret from. */
    private static int jump(Activation call, int pc) {
        return arrive(call, pc) ? enterRegions(call, pc) : pc;
    }

    private static boolean arrive(Activation call, int pc) {
        call.frame.poll(pc);
        return call.proto.entryAt(pc).arrive(call);
    }

    /** Runs translated code for as long as there is some. */
    private static int enterRegions(Activation call, int start) {
        Frame frame = call.frame;
        int pc = start;
        int exit;
        do {
            Region region = call.proto.entryAt(pc).region();
            if (region == null) {
                return pc;
            }
            frame.pc = pc;
            call.lent = true;
            Varargs outcome = region.resume(frame);
            call.lent = false;
            if (outcome != Region.EXITED) {
                return call.leave(outcome);
            }
            exit = frame.exit;
            pc = afterExit(call, region, exit);
        } while (kindOf(exit) == Region.LEAVE && arrive(call, pc));
        return pc;
    }

    private static int kindOf(int exit) {
        return exit & ((1 << Region.EXIT_KIND_BITS) - 1);
    }

    private static int afterExit(Activation call, Region region, int exit) {
        Frame frame = call.frame;
        int pc = exit >> Region.EXIT_KIND_BITS;
        frame.pc = pc;
        Varargs pending = frame.pending;
        frame.pending = null;
        if (pending instanceof Thrown thrown) {
            throw thrown.error;
        }
        if (kindOf(exit) == Region.RETRY || pending != null) {
            region.noteFailure();
        }
        return kindOf(exit) == Region.FINISH ? GeneralStep.finish(call, call.proto.code.instructions[pc], pending) : pc;
    }
}
