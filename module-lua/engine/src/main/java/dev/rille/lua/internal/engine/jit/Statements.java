package dev.rille.lua.internal.engine.jit;

import static dev.rille.lua.internal.engine.code.Instruction.SLOW;
import static org.objectweb.asm.Opcodes.*;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.value.FieldSite;
import dev.rille.lua.internal.engine.value.Layout;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.util.List;

/** Emits one instruction: variables and tables here, and the other kinds through their own emitters. */
final class Statements {
    private final Flow.Pass flow;
    private final Proto proto;
    private final Assembly asm;
    private final Registers registers;
    private final Outcomes outcomes;
    private final OperatorEmitter operators;
    private final CallEmitter calls;
    private final LoopEmitter loops;

    Statements(Flow.Pass flow, Proto proto) {
        this.flow = flow;
        this.proto = proto;
        asm = flow.asm;
        registers = flow.registers;
        outcomes = new Outcomes(flow);
        operators = new OperatorEmitter(flow, outcomes);
        calls = new CallEmitter(flow, outcomes);
        loops = new LoopEmitter(flow, outcomes);
    }

    void emit(Instruction i) {
        switch (i.op) {
            case MOVE -> registers.move(i.a, i.b);
            case NEW_BOX -> {
                registers.pushValue(i.a);
                asm.call("newBox");
                registers.popValue(i.a);
            }
            case GET_BOX, GET_UPVALUE -> {
                pushBox(i.op == Op.GET_BOX, i.b);
                asm.call("boxSlot");
                outcomes.takeSlot(i);
            }
            case SET_BOX, SET_UPVALUE -> {
                pushBox(i.op == Op.SET_BOX, i.a);
                asm.call("setBox" + registers.pushEither(i.b));
            }
            case GET_FIELD, GET_INDEX -> get(i);
            case SET_FIELD, SET_INDEX -> set(i);
            case NEW_TABLE -> {
                asm.integer(i.b);
                asm.constant(i.layout(), Layout.class);
                asm.call("newTable");
                registers.popValue(i.a);
            }
            case INIT_FIELD, INIT_ITEM -> initialise(i);
            case CLOSURE -> close(i, proto.inner[i.b]);
            case ADD, SUB, MUL, DIV, MOD, POW, UNM -> operators.arithmetic(i);
            case NOT -> operators.not(i);
            case LEN -> operators.length(i);
            case CONCAT -> operators.concatenate(i);
            case CONCAT_ALL -> operators.concatenateAll(i);
            case JUMP -> flow.goTo(i.target);
            case TEST -> operators.test(i);
            case EQ, LT, LE -> operators.compare(i);
            case CALL, TAIL_CALL -> calls.call(i);
            case RETURN -> calls.returnValues(i);
            case DOTS -> calls.dots(i);
            case COUNT_START, COUNT_NEXT -> loops.count(i);
            case ITERATE_START -> loops.startIterating(i);
            case ITERATE_NEXT -> loops.iterate(i);
        }
    }

    private void pushBox(boolean inRegister, int index) {
        if (inRegister) {
            registers.pushValue(index);
            asm.call("asBox");
        } else {
            asm.load(Assembly.UPVALUES);
            asm.integer(index);
            asm.op(AALOAD);
        }
    }

    private void pushKey(Instruction i, int operand) {
        if (i.operand == null) {
            registers.pushValue(operand);
        } else {
            asm.value(i.site().name());
        }
    }

    /** Pushes the table and the key for a plain access, and returns the middle of the helper's name. */
    private String pushPlace(Instruction i, int table, int key) {
        registers.pushValue(table);
        boolean direct = !i.saw(Instruction.SEARCHED);
        if (i.operand == null) {
            return registers.pushEither(key).isEmpty() ? "Key" : direct ? "DirectItem" : "Item";
        }
        if (direct) {
            asm.value(i.site().name());
            asm.integer(i.site().usualSlot());
            return "DirectField";
        }
        asm.constant(i.site(), FieldSite.class);
        return "Field";
    }

    private void get(Instruction i) {
        if (!i.saw(SLOW)) {
            asm.call("get" + pushPlace(i, i.b, i.c));
            outcomes.takeSlot(i);
            return;
        }
        outcomes.callOperation("index", () -> {
            registers.pushValue(i.b);
            pushKey(i, i.c);
        });
        outcomes.keepResults(i, i.a, 1);
    }

    private void set(Instruction i) {
        if (!i.saw(SLOW)) {
            asm.call("set" + pushPlace(i, i.a, i.b) + registers.pushEither(i.c));
            asm.jump(IFEQ, flow.retry());
            return;
        }
        outcomes.callOperation("assign", () -> {
            registers.pushValue(i.a);
            pushKey(i, i.b);
            registers.pushValue(i.c);
        });
    }

    private void initialise(Instruction i) {
        registers.pushValue(i.a);
        if (i.op == Op.INIT_FIELD) {
            asm.constant(i.layout(), Layout.class);
        }
        asm.integer(i.b);
        registers.pushValue(i.c);
        asm.call(i.op == Op.INIT_FIELD ? "initField" : i.flag ? "initItems" : "initItem");
    }

    private void close(Instruction i, Proto inner) {
        List<FunctionCode.UpvalueSource> sources = proto.code.inner.get(i.b).upvalues;
        asm.constant(inner, Proto.class);
        asm.integer(sources.size());
        asm.code.visitTypeInsn(ANEWARRAY, org.objectweb.asm.Type.getInternalName(Upvalue.class));
        for (int n = 0; n < sources.size(); n++) {
            asm.op(DUP);
            asm.integer(n);
            pushBox(sources.get(n).inRegister(), sources.get(n).index());
            asm.op(AASTORE);
        }
        asm.call("close");
        registers.popValue(i.a);
    }
}
