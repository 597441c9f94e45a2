package dev.rille.lua.internal.engine.jit;

import static dev.rille.lua.internal.engine.code.Instruction.SLOW;
import static org.objectweb.asm.Opcodes.*;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.value.FieldSite;
import dev.rille.lua.internal.engine.value.Layout;
import dev.rille.lua.internal.engine.vm.HotCode;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.util.List;

/** Emits one instruction: variables and tables here, and the other kinds through their own emitters. */
final class InstructionEmitter {
    private final RegionEmitter.Pass pass;
    private final HotCode hot;
    private final RegionAssembler asm;
    private final Registers registers;
    private final ResultEmitter results;
    private final OperatorEmitter operators;
    private final CallEmitter calls;
    private final LoopEmitter loops;

    /** The ways to reach a table's entry without a call, each with its helpers. */
    private enum Access {
        KEY(Helper.GET_KEY, Helper.SET_KEY, Helper.SET_KEY_NUMBER),
        ITEM(Helper.GET_ITEM, Helper.SET_ITEM, Helper.SET_ITEM_NUMBER),
        FIELD(Helper.GET_FIELD, Helper.SET_FIELD, Helper.SET_FIELD_NUMBER),
        DIRECT_ITEM(Helper.GET_DIRECT_ITEM, Helper.SET_DIRECT_ITEM, Helper.SET_DIRECT_ITEM_NUMBER),
        DIRECT_FIELD(Helper.GET_DIRECT_FIELD, Helper.SET_DIRECT_FIELD, Helper.SET_DIRECT_FIELD_NUMBER);

        final Helper get;
        final Helper set;
        final Helper setNumber;

        Access(Helper get, Helper set, Helper setNumber) {
            this.get = get;
            this.set = set;
            this.setNumber = setNumber;
        }
    }

    InstructionEmitter(RegionEmitter.Pass pass, HotCode hot) {
        this.pass = pass;
        this.hot = hot;
        asm = pass.asm;
        registers = pass.registers;
        results = new ResultEmitter(pass);
        operators = new OperatorEmitter(pass, results);
        calls = new CallEmitter(pass, results);
        loops = new LoopEmitter(pass, results);
    }

    void emit(Instruction i) {
        switch (i.op) {
            case MOVE -> registers.move(i.a, i.b);
            case NEW_BOX -> {
                registers.pushValue(i.a);
                asm.call(Helper.NEW_BOX);
                registers.popValue(i.a);
            }
            case GET_BOX, GET_UPVALUE -> {
                pushBox(i.op == Op.GET_BOX, i.b);
                asm.call(Helper.BOX_SLOT);
                results.takeSlot(i);
            }
            case SET_BOX, SET_UPVALUE -> {
                pushBox(i.op == Op.SET_BOX, i.a);
                asm.call(registers.pushEither(i.b) ? Helper.SET_BOX_NUMBER : Helper.SET_BOX);
            }
            case GET_FIELD, GET_INDEX -> get(i);
            case SET_FIELD, SET_INDEX -> set(i);
            case NEW_TABLE -> {
                asm.integer(i.b);
                asm.constant(i.layout(), Layout.class);
                asm.call(Helper.NEW_TABLE);
                registers.popValue(i.a);
            }
            case INIT_FIELD, INIT_ITEM -> initialise(i);
            case CLOSURE -> close(i, hot.inner[i.b]);
            case ADD, SUB, MUL, DIV, MOD, POW, UNM -> operators.arithmetic(i);
            case NOT -> operators.not(i);
            case LEN -> operators.length(i);
            case CONCAT -> operators.concatenate(i);
            case CONCAT_ALL -> operators.concatenateAll(i);
            case JUMP -> pass.goTo(i.target);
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
            asm.call(Helper.AS_BOX);
        } else {
            asm.load(RegionAssembler.UPVALUES);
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

    /** Pushes the table and the key for a plain access, and returns the helpers that take them. */
    private Access pushPlace(Instruction i, int table, int key) {
        registers.pushValue(table);
        boolean direct = !i.saw(Instruction.SEARCHED);
        if (i.operand == null) {
            return !registers.pushEither(key) ? Access.KEY : direct ? Access.DIRECT_ITEM : Access.ITEM;
        }
        if (direct) {
            asm.value(i.site().name());
            asm.integer(i.site().usualSlot());
            return Access.DIRECT_FIELD;
        }
        asm.constant(i.site(), FieldSite.class);
        return Access.FIELD;
    }

    private void get(Instruction i) {
        if (!i.saw(SLOW)) {
            asm.call(pushPlace(i, i.b, i.c).get);
            results.takeSlot(i);
            return;
        }
        results.callOperation(i.operand == null ? Helper.INDEX : Helper.INDEX_FIELD, () -> {
            registers.pushValue(i.b);
            if (i.operand == null) {
                registers.pushValue(i.c);
            } else {
                asm.constant(i.site(), FieldSite.class);
            }
        });
        results.keepResults(i, i.a, 1);
    }

    private void set(Instruction i) {
        if (!i.saw(SLOW)) {
            Access access = pushPlace(i, i.a, i.b);
            asm.call(registers.pushEither(i.c) ? access.setNumber : access.set);
            asm.jump(IFEQ, pass.retry());
            return;
        }
        results.callOperation(Helper.ASSIGN, () -> {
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
        asm.call(i.op == Op.INIT_FIELD ? Helper.INIT_FIELD : i.flag ? Helper.INIT_ITEMS : Helper.INIT_ITEM);
    }

    private void close(Instruction i, Proto inner) {
        List<FunctionCode.UpvalueSource> sources = hot.code.inner.get(i.b).upvalues;
        asm.constant(inner, Proto.class);
        asm.integer(sources.size());
        asm.code.visitTypeInsn(ANEWARRAY, org.objectweb.asm.Type.getInternalName(Upvalue.class));
        for (int n = 0; n < sources.size(); n++) {
            asm.op(DUP);
            asm.integer(n);
            pushBox(sources.get(n).inRegister(), sources.get(n).index());
            asm.op(AASTORE);
        }
        asm.load(RegionAssembler.FRAME);
        asm.call(Helper.CLOSE);
        registers.popValue(i.a);
    }
}
