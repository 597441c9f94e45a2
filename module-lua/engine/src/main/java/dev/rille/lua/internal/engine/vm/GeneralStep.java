package dev.rille.lua.internal.engine.vm;

import static dev.rille.lua.internal.engine.code.Instruction.*;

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

/** Defines what each instruction does, and notes on the instruction what it met. */
final class GeneralStep extends Step {
    static final Step INSTANCE = new GeneralStep();

    private static final List<String> LOOP_BOUNDS = List.of("initial value", "limit", "step");

    private GeneralStep() {}

    @Override
    int run(Activation call, int pc) {
        Instruction i = call.proto.code.instructions[pc];
        if (i.saw(EXECUTED)) {
            Step quick = QuickStep.of(i, call.proto.code);
            call.proto.steps()[pc] = quick;
            return quick.run(call, pc);
        }
        return execute(call, i);
    }

    /** Runs the instruction that the frame is at, and returns the next pc. */
    static int execute(Activation call, Instruction i) {
        Frame frame = call.frame;
        i.seen |= EXECUTED;
        switch (i.op) {
            case MOVE -> call.set(i.a, call.operand(i.b));
            case NEW_BOX -> call.setObject(i.a, new Upvalue(call.get(i.a)));
            case GET_BOX -> keep(call, i, ((Upvalue) call.get(i.b)).slot());
            case SET_BOX -> ((Upvalue) call.get(i.a)).set(call.operand(i.b));
            case GET_UPVALUE -> keep(call, i, call.upvalues[i.b].slot());
            case SET_UPVALUE -> call.upvalues[i.a].set(call.operand(i.b));
            case NEW_TABLE -> call.setObject(i.a, new Table(i.b, i.layout()));
            case INIT_FIELD -> ((Table) call.get(i.a)).initialise(i.layout(), i.b, call.operand(i.c));
            case INIT_ITEM -> ((Table) call.get(i.a)).putAll(i.b, ValuePack.open(call.operand(i.c)));
            case NOT -> call.setObject(i.a, LuaValue.valueOf(!Values.isTruthy(call.operand(i.b))));
            case CLOSURE -> call.setObject(i.a, close(call, i.b));
            default -> {
                return executeBranching(call, i, frame.pc + 1);
            }
        }
        return frame.pc + 1;
    }

    private static int executeBranching(Activation call, Instruction i, int next) {
        return switch (i.op) {
            case GET_FIELD -> get(call, i, call.operand(i.b), i.site().name());
            case GET_INDEX -> get(call, i, call.operand(i.b), call.operand(i.c));
            case SET_FIELD -> set(call, i, call.operand(i.a), i.site().name());
            case SET_INDEX -> set(call, i, call.operand(i.a), call.operand(i.b));
            case ADD, SUB, MUL, DIV, MOD, POW, UNM -> arithmetic(call, i, call.operand(i.b), call.operand(i.c));
            case LEN -> {
                i.seen |= PlainAccess.length(call.operand(i.b)) < 0 ? SLOW : 0;
                yield finish(call, i, Operations.length(call.frame, call.operand(i.b)));
            }
            case CONCAT -> finish(call, i, Operations.concatenate(call.frame, call.operand(i.b), call.operand(i.c)));
            case CONCAT_ALL -> concatenateAll(call, i) ? i.target : next;
            case JUMP -> i.target;
            case TEST -> Values.isTruthy(call.operand(i.b)) == i.flag ? i.target : next;
            case EQ, LT, LE -> compare(call, i, call.operand(i.b), call.operand(i.c));
            case CALL -> finish(call, i, call(call, i));
            case TAIL_CALL -> finishTailCall(call, i, call(call, i));
            case RETURN -> returnValues(call, i);
            case DOTS -> finish(call, i, call.dots);
            case COUNT_START -> startCounting(call, i) ? next : i.target;
            case COUNT_NEXT -> Loops.count(call, i.a, call.numbers[i.a]) ? i.target : next;
            case ITERATE_START -> Loops.startIterating(call, i);
            default -> Loops.iterate(call, i, next);
        };
    }

    /** Completes the frame's instruction with the results of its call, and returns the next pc. */
    static int finish(Activation call, Instruction i, @Nullable Varargs results) {
        if (results == null) {
            return DONE;
        }
        Frame frame = call.frame;
        switch (i.op) {
            case SET_FIELD, SET_INDEX -> {}
            case EQ, LT, LE -> {
                boolean truth = Values.isTruthy(Values.first(results)) != frame.negatePending;
                frame.negatePending = false;
                return truth == i.flag ? i.target : frame.pc + 1;
            }
            case CALL, DOTS -> keepAll(call, i, i.a, results);
            case ITERATE_NEXT -> {
                if (Values.first(results) != LuaValue.NIL) {
                    call.set(i.a + 2, Values.first(results));
                    keepAll(call, i, i.a + 4, results);
                    return i.target;
                }
            }
            default -> keep(call, i, Values.first(results));
        }
        return frame.pc + 1;
    }

    private static void keep(Activation call, Instruction i, LuaValue slot) {
        i.seen |= FINISHED;
        call.keep(i, 0, i.a, slot);
    }

    static void keepAll(Activation call, Instruction i, int first, Varargs results) {
        i.seen |= FINISHED;
        if (i.c == OPEN) {
            LuaValue open = ValuePack.of(results);
            i.seen |= open instanceof ValuePack ? GAVE_PACK : 0;
            call.keep(i, 0, first, open);
        }
        for (int n = 0; n < i.c; n++) {
            call.keep(i, n, first + n, n == 0 ? Values.first(results) : results.arg(n + 1));
        }
    }

    private static void noteSearch(Instruction i, LuaValue object, LuaValue key) {
        boolean direct =
                i.operand == null ? DirectAccess.isItem(object, key) : i.site().isAtUsualSlot(object);
        i.seen |= direct ? 0 : SEARCHED;
    }

    private static int get(Activation call, Instruction i, LuaValue object, LuaValue key) {
        noteSearch(i, object, key);
        LuaValue plain =
                i.operand == null ? PlainAccess.get(object, key) : i.site().get(object);
        if (plain != null) {
            keep(call, i, plain);
            return call.frame.pc + 1;
        }
        i.seen |= SLOW;
        return finish(call, i, Operations.index(call.frame, object, key));
    }

    private static int set(Activation call, Instruction i, LuaValue object, LuaValue key) {
        noteSearch(i, object, key);
        LuaValue value = call.operand(i.c);
        if (i.operand == null ? PlainAccess.set(object, key, value) : i.site().set(object, value)) {
            return call.frame.pc + 1;
        }
        i.seen |= SLOW;
        return finish(call, i, Operations.assign(call.frame, object, key, value));
    }

    private static int arithmetic(Activation call, Instruction i, LuaValue a, LuaValue b) {
        if (Numbers.isNumber(a) && Numbers.isNumber(b)) {
            call.setNumber(i.a, Operations.calculate(i.op, Numbers.unbox(a), Numbers.unbox(b)));
            return call.frame.pc + 1;
        }
        i.seen |= SLOW;
        return finish(call, i, Operations.arithmetic(call.frame, i.op, a, b));
    }

    private static int compare(Activation call, Instruction i, LuaValue a, LuaValue b) {
        boolean plain = i.op == Op.EQ ? !Operations.mayUseEq(a, b) : Numbers.isNumber(a) && Numbers.isNumber(b);
        i.seen |= plain ? 0 : SLOW;
        return finish(call, i, Operations.compare(call.frame, i.op, a, b));
    }

    static boolean concatenateAll(Activation call, Instruction i) {
        LuaValue joined = Operations.concatenateAll(call.range(i.b, i.c + 1));
        if (joined != null) {
            call.setObject(i.a, joined);
        }
        return joined != null;
    }

    static @Nullable Varargs call(Activation call, Instruction i) {
        LuaValue function = call.get(i.a);
        noteCallee(call, i, function);
        if (i.flag && call.values[i.a + i.b] instanceof ValuePack) {
            i.seen |= TOOK_PACK;
            return Calls.call(call.frame, function, ValuePack.spread(call.range(i.a + 1, i.a + 1 + i.b)));
        }
        return Calls.call(call, i.a, i.b);
    }

    private static void noteCallee(Activation call, Instruction i, LuaValue function) {
        // A builtin with no name may hold a coroutine, which the instruction must not keep alive.
        if (!(function instanceof Builtin builtin)
                || builtin.qualifiedName() == null
                || (i.callee != null && i.callee != function)) {
            i.seen |= MANY_CALLEES;
            return;
        }
        i.callee = function;
        for (int n = 1; builtin.hasShortcut() && n <= i.b; n++) {
            i.seen |= call.isNumber(i.a + n) ? 0 : SLOW;
        }
    }

    static int finishTailCall(Activation call, Instruction i, @Nullable Varargs results) {
        Frame frame = call.frame;
        // Lua keeps the caller's frame under a builtin, so that frame has a return of its own.
        if (frame.coroutine.hook != null && results != null && call.values[i.a] instanceof Builtin) {
            frame.coroutine.hook.onReturn(frame);
        }
        return call.leave(results);
    }

    static int returnValues(Activation call, Instruction i) {
        if (call.frame.coroutine.hook != null) {
            call.frame.coroutine.hook.onReturn(call.frame);
        }
        if (i.flag && call.values[i.a + i.b - 1] instanceof ValuePack) {
            i.seen |= TOOK_PACK;
        }
        return call.leave(i.a < 0 ? call.operand(i.a) : ValuePack.spread(call.range(i.a, i.a + i.b)));
    }

    static Closure close(Activation call, int inner) {
        List<FunctionCode.UpvalueSource> sources = call.proto.code.inner.get(inner).upvalues;
        Upvalue[] upvalues = new Upvalue[sources.size()];
        for (int n = 0; n < upvalues.length; n++) {
            FunctionCode.UpvalueSource source = sources.get(n);
            upvalues[n] = source.inRegister() ? (Upvalue) call.get(source.index()) : call.upvalues[source.index()];
        }
        return call.proto.inner[inner].close(upvalues, call.frame);
    }

    private static boolean startCounting(Activation call, Instruction i) {
        for (int n = 0; n < LOOP_BOUNDS.size(); n++) {
            if (!call.isNumber(i.a + n)) {
                i.seen |= SLOW;
                call.setNumber(i.a + n, Loops.bound(call.frame, call.get(i.a + n), LOOP_BOUNDS.get(n)));
            }
        }
        return Loops.startCounting(call, i.a);
    }
}
