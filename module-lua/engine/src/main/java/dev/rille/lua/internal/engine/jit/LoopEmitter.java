package dev.rille.lua.internal.engine.jit;

import static dev.rille.lua.internal.engine.code.Instruction.*;
import static org.objectweb.asm.Opcodes.*;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.vm.Loops;
import org.luaj.vm2.LuaValue;
import org.objectweb.asm.Label;

/** Emits {@code for} loops. */
final class LoopEmitter {
    private final Flow.Pass flow;
    private final Assembly asm;
    private final Registers registers;
    private final Outcomes outcomes;

    LoopEmitter(Flow.Pass flow, Outcomes outcomes) {
        this.flow = flow;
        this.outcomes = outcomes;
        asm = flow.asm;
        registers = flow.registers;
    }

    void count(Instruction i) {
        boolean starting = i.op == Op.COUNT_START;
        for (int n = 0; starting && n < 3; n++) {
            registers.requireNumber(i.a + n, flow::retry);
            registers.pushNumber(i.a + n);
            registers.popNumber(i.a + n);
        }
        registers.pushNumber(i.a);
        if (starting) {
            registers.pushNumber(i.a + 2);
            asm.op(DSUB);
        }
        registers.pushNumber(i.a + 2);
        asm.op(DADD);
        registers.popNumber(i.a);
        registers.move(i.a + 3, i.a);
        registers.pushNumber(i.c < 0 ? i.a + 1 : i.a);
        registers.pushNumber(i.c < 0 ? i.a : i.a + 1);
        if (i.c == 0) {
            registers.pushNumber(i.a + 2);
            asm.call("isWithin");
            asm.jump(starting ? IFEQ : IFNE, flow.edge(i.target));
        } else {
            asm.op(DCMPG);
            asm.jump(starting ? IFGT : IFLE, flow.edge(i.target));
        }
    }

    void startIterating(Instruction i) {
        asm.load(Assembly.FRAME);
        for (int n = 0; n < 3; n++) {
            registers.pushValue(i.a + n);
        }
        asm.call("firstCursor");
        registers.popNumber(i.a + 3);
        flow.goTo(i.target);
    }

    /** Has a way for each kind of cursor that the loop has had. */
    void iterate(Instruction i) {
        Held[] before = registers.snapshot();
        registers.pushNumber(i.a + 3);
        asm.op(D2I);
        asm.code.visitVarInsn(ISTORE, Assembly.CURSOR);
        for (int kind : new int[] {WALKED_ITEMS, WALKED_PAIRS, SLOW}) {
            if (!i.saw(kind)) {
                continue;
            }
            Label otherKind = new Label();
            loadCursor();
            asm.integer(Loops.CALLS);
            asm.jump(kind == WALKED_ITEMS ? IF_ICMPGE : kind == WALKED_PAIRS ? IF_ICMPLE : IF_ICMPNE, otherKind);
            if (kind == SLOW) {
                callIterator(i);
            } else {
                walk(i, kind == WALKED_PAIRS);
            }
            flow.goTo(i.target);
            asm.mark(otherKind);
            registers.restore(before);
        }
        flow.jumpAway(flow.retry());
    }

    private void loadCursor() {
        asm.code.visitVarInsn(ILOAD, Assembly.CURSOR);
    }

    private void atCursor(Instruction i, String helper) {
        registers.pushValue(i.a + 1);
        loadCursor();
        asm.call(helper);
    }

    private void walk(Instruction i, boolean pairs) {
        if (pairs) {
            atCursor(i, "advance");
            asm.op(DUP);
            asm.code.visitVarInsn(ISTORE, Assembly.CURSOR);
            asm.jump(IFLT, flow.edge(flow.pc() + 1));
            atCursor(i, "slotAt");
            asm.store(Assembly.RESULT);
        } else {
            asm.code.visitIincInsn(Assembly.CURSOR, -1);
            atCursor(i, "itemAt");
            asm.op(DUP);
            asm.store(Assembly.RESULT);
            asm.jump(IFNULL, flow.edge(flow.pc() + 1));
        }
        if (pairs && i.gaveOnlyNumbers(0)) {
            atCursor(i, "hasNumberKey");
            asm.jump(IFEQ, flow.retry());
        }
        if (i.c > 1) {
            outcomes.checkSlot(i, 1, flow.retry());
            outcomes.keepSlot(i, 1, i.a + 5);
        }
        if (pairs && !i.gaveOnlyNumbers(0)) {
            atCursor(i, "keyAt");
            registers.popValue(i.a + 4);
        } else {
            atCursor(i, pairs ? "numberKeyAt" : "itemIndex");
            registers.popNumber(i.a + 4);
        }
        for (int n = 2; n < i.c; n++) {
            asm.value(LuaValue.NIL);
            registers.popValue(i.a + 4 + n);
        }
        loadCursor();
        asm.op(I2D);
        registers.popNumber(i.a + 3);
    }

    private void callIterator(Instruction i) {
        new CallEmitter(flow, outcomes).callAnything(i.a, 2);
        outcomes.awaitCall();
        outcomes.pushResult(0);
        asm.value(LuaValue.NIL);
        asm.jump(IF_ACMPEQ, flow.edge(flow.pc() + 1));
        outcomes.keepResults(i, i.a + 4, i.c);
        outcomes.pushResult(0);
        registers.popValue(i.a + 2);
    }
}
