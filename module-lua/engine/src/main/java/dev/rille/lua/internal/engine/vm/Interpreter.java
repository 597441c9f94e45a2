package dev.rille.lua.internal.engine.vm;

import static dev.rille.lua.internal.engine.code.Instruction.*;
import static java.util.Objects.requireNonNull;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.value.DirectAccess;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.PlainAccess;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/**
 * Runs one call's register code, and notes on each instruction what it met, for the translator. It runs whatever is
 * cold, whatever a {@link Region} exits from, and every frame that was suspended.
 */
public final class Interpreter {
    /** In place of the next pc: the call has returned {@link #returned}, which is null if it is unwinding. */
    private static final int DONE = -1;

    public static final Code ENTRY = new Code() {
        @Override
        public @Nullable Varargs run(
                LuaValue function, Frame caller, int count, LuaValue a, LuaValue b, LuaValue c, LuaValue d) {
            Frame frame = caller.enter(function);
            frame.pc = 0;
            Activation call = frame.materialise();
            FunctionCode code = call.proto.code;
            for (int i = 0; i < code.parameterCount; i++) {
                call.registers[i] = Calls.argument(caller, i, count, a, b, c, d);
            }
            if (code.hasDots) {
                call.dots = Calls.collect(caller, code.parameterCount, count, a, b, c, d);
            }
            call.proto.callEntry.arrive(call.registers);
            return frame.depth > frame.state.unwindDepth ? Scheduler.unwindFrom(frame) : new Interpreter(frame).start();
        }
    };

    private final Frame frame;
    private final Activation activation;
    private final Instruction[] instructions;
    private final LuaValue[] constants;
    private final LuaValue[] registers;
    private @Nullable Varargs returned;

    Interpreter(Frame frame) {
        this.frame = frame;
        activation = requireNonNull(frame.activation);
        instructions = activation.proto.code.instructions;
        constants = activation.proto.code.constants;
        registers = activation.registers;
    }

    @Nullable
    Varargs start() {
        return startAt(0);
    }

    @Nullable
    Varargs startAt(int pc) {
        frame.pc = pc;
        frame.state.poll(frame);
        if (frame.coroutine.hook != null) {
            frame.coroutine.hook.onCall(frame);
        }
        if (frame.state.tracer != null) {
            frame.state.tracer.enter(activation.proto);
        }
        return runFrom(pc, -1);
    }

    /** Goes on after the call that the frame was suspended in. */
    @Nullable
    Varargs resume(Varargs results) {
        int pc = frame.pc;
        if (activation.proto.replacement != null) {
            activation.proto.replacement.beforeResume(activation.proto);
        }
        return runFrom(afterJump(pc, finish(instructions[pc], results)), pc);
    }

    @Nullable
    Varargs takeOver(Region region, int exit) {
        int pc = afterExit(region, exit);
        return runFrom(pc >= 0 && kindOf(exit) == Region.LEAVE ? enterRegions(pc) : pc, frame.pc);
    }

    private @Nullable Varargs runFrom(int start, int before) {
        int previous = before;
        int pc = start;
        boolean traced = frame.state.tracer != null;
        while (pc != DONE) {
            frame.pc = pc;
            if (frame.coroutine.hook != null) {
                frame.coroutine.hook.onInstruction(frame, previous);
            }
            previous = pc;
            pc = afterJump(pc, traced ? stepTraced(instructions[pc], pc + 1) : step(instructions[pc], pc + 1));
        }
        return returned;
    }

    private int stepTraced(Instruction i, int next) {
        Tracer tracer = frame.state.tracer;
        if (tracer == null || !tracer.step()) {
            return step(i, next);
        }
        AccessAnnouncer.announce(tracer, i, activation);
        int to = step(i, next);
        if (i.op == Op.NEW_TABLE || i.op == Op.NEW_BOX || i.op == Op.CLOSURE) {
            tracer.made(registers[i.a]);
        }
        return to;
    }

    private int afterJump(int from, int to) {
        return to <= from && to != DONE ? enterRegions(to) : to;
    }

    /** Runs translated code for as long as there is some, and returns where to interpret from. */
    private int enterRegions(int start) {
        int pc = start;
        while (true) {
            frame.pc = pc;
            frame.state.poll(frame);
            Region region = activation.proto.entryAt(pc).arrive(registers);
            if (region == null) {
                return pc;
            }
            Varargs outcome = region.resume(frame);
            if (outcome != Region.EXITED) {
                return leave(outcome);
            }
            int exit = frame.exit;
            pc = afterExit(region, exit);
            if (kindOf(exit) != Region.LEAVE) {
                return pc;
            }
        }
    }

    private static int kindOf(int exit) {
        return exit & ((1 << Region.EXIT_KIND_BITS) - 1);
    }

    private int afterExit(Region region, int exit) {
        int pc = exit >> Region.EXIT_KIND_BITS;
        frame.pc = pc;
        Varargs pending = frame.pending;
        frame.pending = null;
        if (kindOf(exit) == Region.RETRY || pending != null) {
            region.noteFailure();
        }
        return kindOf(exit) == Region.FINISH ? finish(instructions[pc], pending) : pc;
    }

    private int leave(@Nullable Varargs results) {
        frame.activation = null;
        returned = results;
        return DONE;
    }

    private LuaValue value(int operand) {
        return operand >= 0 ? registers[operand] : constants[~operand];
    }

    private int step(Instruction i, int next) {
        i.seen |= EXECUTED;
        switch (i.op) {
            case MOVE -> registers[i.a] = value(i.b);
            case NEW_BOX -> registers[i.a] = new Upvalue(registers[i.a]);
            case GET_BOX -> keep(i, ((Upvalue) registers[i.b]).slot());
            case SET_BOX -> ((Upvalue) registers[i.a]).set(value(i.b));
            case GET_UPVALUE -> keep(i, activation.upvalues[i.b].slot());
            case SET_UPVALUE -> activation.upvalues[i.a].set(value(i.b));
            case NEW_TABLE -> registers[i.a] = new Table(i.b, i.layout());
            case INIT_FIELD -> ((Table) registers[i.a]).initialise(i.layout(), i.b, value(i.c));
            case INIT_ITEM -> ((Table) registers[i.a]).putAll(i.b, ValuePack.open(value(i.c)));
            case NOT -> registers[i.a] = LuaValue.valueOf(!Values.isTruthy(value(i.b)));
            case CLOSURE -> registers[i.a] = close(i.b);
            default -> {
                return stepBranching(i, next);
            }
        }
        return next;
    }

    private int stepBranching(Instruction i, int next) {
        return switch (i.op) {
            case GET_FIELD -> {
                i.seen |= i.site().isAtUsualSlot(value(i.b)) ? 0 : SEARCHED;
                yield get(i, i.site().get(value(i.b)), i.site().name(), next);
            }
            case GET_INDEX -> {
                i.seen |= DirectAccess.isItem(value(i.b), value(i.c)) ? 0 : SEARCHED;
                yield get(i, PlainAccess.get(value(i.b), value(i.c)), value(i.c), next);
            }
            case SET_FIELD -> {
                i.seen |= i.site().isAtUsualSlot(value(i.a)) ? 0 : SEARCHED;
                yield i.site().set(value(i.a), value(i.c))
                        ? next
                        : assign(i, i.site().name());
            }
            case SET_INDEX -> {
                i.seen |= DirectAccess.isItem(value(i.a), value(i.b)) ? 0 : SEARCHED;
                yield PlainAccess.set(value(i.a), value(i.b), value(i.c)) ? next : assign(i, value(i.b));
            }
            case ADD, SUB, MUL, DIV, MOD, POW, UNM -> arithmetic(i, value(i.b), value(i.c), next);
            case LEN -> {
                i.seen |= PlainAccess.length(value(i.b)) < 0 ? SLOW : 0;
                yield finish(i, Operations.length(frame, value(i.b)));
            }
            case CONCAT -> finish(i, Operations.concatenate(frame, value(i.b), value(i.c)));
            case CONCAT_ALL -> {
                LuaValue joined = Operations.concatenateAll(registers, i.b, i.c + 1);
                registers[i.a] = joined == null ? registers[i.a] : joined;
                yield joined == null ? next : i.target;
            }
            case JUMP -> i.target;
            case TEST -> Values.isTruthy(value(i.b)) == i.flag ? i.target : next;
            case EQ, LT, LE -> compare(i, value(i.b), value(i.c));
            case CALL -> finish(i, call(i));
            case TAIL_CALL -> tailCall(i);
            case RETURN -> returnValues(i);
            case DOTS -> finish(i, activation.dots);
            case COUNT_START -> startCounting(i) ? next : i.target;
            case COUNT_NEXT -> count(i, Numbers.unbox(registers[i.a])) ? i.target : next;
            case ITERATE_START -> {
                registers[i.a + 3] = LuaValue.valueOf(
                        Loops.firstCursor(frame, registers[i.a], registers[i.a + 1], registers[i.a + 2]));
                yield i.target;
            }
            default -> finish(i, iterate(i));
        };
    }

    /** Completes an instruction with the results of its call, and returns the next pc. */
    private int finish(Instruction i, @Nullable Varargs results) {
        if (results == null) {
            return DONE;
        }
        switch (i.op) {
            case SET_FIELD, SET_INDEX -> {}
            case EQ, LT, LE -> {
                boolean truth = Values.isTruthy(Values.first(results)) != frame.negatePending;
                frame.negatePending = false;
                return truth == i.flag ? i.target : frame.pc + 1;
            }
            case CALL, DOTS -> keepAll(i, i.a, results);
            case ITERATE_NEXT -> {
                if (Values.first(results) != LuaValue.NIL) {
                    registers[i.a + 2] = Values.first(results);
                    keepAll(i, i.a + 4, results);
                    return i.target;
                }
            }
            default -> keep(i, Values.first(results));
        }
        return frame.pc + 1;
    }

    private void keep(Instruction i, LuaValue slot) {
        LuaValue value = Values.read(slot);
        registers[i.a] = value;
        i.seen |= FINISHED;
        i.noteResult(0, value);
    }

    private void keepAll(Instruction i, int first, Varargs results) {
        i.seen |= FINISHED;
        if (i.c == OPEN) {
            registers[first] = ValuePack.of(results);
            i.seen |= registers[first] instanceof ValuePack ? GAVE_PACK : 0;
            i.noteResult(0, registers[first]);
        }
        for (int n = 0; n < i.c; n++) {
            registers[first + n] = n == 0 ? Values.first(results) : results.arg(n + 1);
            i.noteResult(n, registers[first + n]);
        }
    }

    private int get(Instruction i, @Nullable LuaValue plain, LuaValue key, int next) {
        if (plain != null) {
            keep(i, plain);
            return next;
        }
        i.seen |= SLOW;
        return finish(i, Operations.index(frame, value(i.b), key));
    }

    private int assign(Instruction i, LuaValue key) {
        i.seen |= SLOW;
        return finish(i, Operations.assign(frame, value(i.a), key, value(i.c)));
    }

    private int arithmetic(Instruction i, LuaValue a, LuaValue b, int next) {
        if (Numbers.isNumber(a) && Numbers.isNumber(b)) {
            registers[i.a] = Numbers.box(Operations.calculate(i.op, Numbers.unbox(a), Numbers.unbox(b)));
            return next;
        }
        i.seen |= SLOW;
        return finish(i, Operations.arithmetic(frame, i.op, a, b));
    }

    private int compare(Instruction i, LuaValue a, LuaValue b) {
        boolean plain = i.op == Op.EQ ? !Operations.mayUseEq(a, b) : Numbers.isNumber(a) && Numbers.isNumber(b);
        i.seen |= plain ? 0 : SLOW;
        return finish(i, Operations.compare(frame, i.op, a, b));
    }

    private @Nullable Varargs call(Instruction i) {
        noteCallee(i, registers[i.a]);
        if (i.flag && registers[i.a + i.b] instanceof ValuePack) {
            i.seen |= TOOK_PACK;
            return Calls.call(frame, registers[i.a], ValuePack.spread(registers, i.a + 1, i.a + 1 + i.b));
        }
        return Calls.call(frame, registers, i.a, i.b);
    }

    private void noteCallee(Instruction i, LuaValue function) {
        // A builtin with no name may hold a coroutine, which the instruction must not keep alive.
        if (!(function instanceof Builtin builtin)
                || builtin.qualifiedName() == null
                || (i.callee != null && i.callee != function)) {
            i.seen |= MANY_CALLEES;
            return;
        }
        i.callee = function;
        for (int n = 1; builtin.shortcut() != null && n <= i.b; n++) {
            i.seen |= Numbers.isNumber(registers[i.a + n]) ? 0 : SLOW;
        }
    }

    private int tailCall(Instruction i) {
        // Lua keeps the caller's frame under a builtin, so that frame has a return of its own.
        boolean stays = registers[i.a] instanceof Builtin;
        Varargs results = call(i);
        if (stays && results != null && frame.coroutine.hook != null) {
            frame.coroutine.hook.onReturn(frame);
        }
        return leave(results);
    }

    private int returnValues(Instruction i) {
        if (frame.coroutine.hook != null) {
            frame.coroutine.hook.onReturn(frame);
        }
        if (i.flag && registers[i.a + i.b - 1] instanceof ValuePack) {
            i.seen |= TOOK_PACK;
        }
        return leave(i.a < 0 ? value(i.a) : ValuePack.spread(registers, i.a, i.a + i.b));
    }

    private Closure close(int inner) {
        List<FunctionCode.UpvalueSource> sources = activation.proto.code.inner.get(inner).upvalues;
        Upvalue[] upvalues = new Upvalue[sources.size()];
        for (int n = 0; n < upvalues.length; n++) {
            FunctionCode.UpvalueSource source = sources.get(n);
            upvalues[n] =
                    source.inRegister() ? (Upvalue) registers[source.index()] : activation.upvalues[source.index()];
        }
        return activation.proto.inner[inner].close(upvalues, frame);
    }

    private boolean startCounting(Instruction i) {
        for (int n = 0; n < 3; n++) {
            if (!Numbers.isNumber(registers[i.a + n])) {
                i.seen |= SLOW;
                registers[i.a + n] = Numbers.box(Loops.bound(
                        frame,
                        registers[i.a + n],
                        List.of("initial value", "limit", "step").get(n)));
            }
        }
        // Lua 5.2 steps back and then forth, which can round.
        return count(i, Numbers.unbox(registers[i.a]) - Numbers.unbox(registers[i.a + 2]));
    }

    private boolean count(Instruction i, double last) {
        double step = Numbers.unbox(registers[i.a + 2]);
        registers[i.a] = Numbers.box(last + step);
        registers[i.a + 3] = registers[i.a];
        return Loops.isWithin(last + step, Numbers.unbox(registers[i.a + 1]), step);
    }

    private @Nullable Varargs iterate(Instruction i) {
        int cursor = registers[i.a + 3].toint();
        if (cursor == Loops.CALLS) {
            i.seen |= SLOW;
            return Calls.call(frame, registers[i.a], registers[i.a + 1], registers[i.a + 2]);
        }
        Table table = (Table) registers[i.a + 1];
        if (cursor >= 0) {
            i.seen |= WALKED_PAIRS;
            cursor = table.advance(cursor);
            registers[i.a + 3] = LuaValue.valueOf(cursor);
            return cursor < 0
                    ? LuaValue.NIL
                    : LuaValue.varargsOf(table.keyAt(cursor), Values.read(table.slotAt(cursor)));
        }
        i.seen |= WALKED_ITEMS;
        int index = Loops.itemCursor(cursor) + 1;
        LuaValue item = table.slot(index);
        registers[i.a + 3] = LuaValue.valueOf(Loops.itemCursor(index));
        return item == null ? LuaValue.NIL : LuaValue.varargsOf(LuaValue.valueOf(index), Values.read(item));
    }
}
