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
    private final RegionEmitter.Pass pass;
    private final RegionAssembler asm;
    private final Registers registers;
    private final ResultEmitter results;

    LoopEmitter(RegionEmitter.Pass pass, ResultEmitter results) {
        this.pass = pass;
        this.results = results;
        asm = pass.asm;
        registers = pass.registers;
    }

    void count(Instruction i) {
        boolean starting = i.op == Op.COUNT_START;
        for (int n = 0; starting && n < 3; n++) {
            registers.requireNumber(i.a + n, pass::retry);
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
            asm.call(Helper.IS_WITHIN);
            asm.jump(starting ? IFEQ : IFNE, pass.edge(i.target));
        } else {
            asm.op(DCMPG);
            asm.jump(starting ? IFGT : IFLE, pass.edge(i.target));
        }
    }

    void startIterating(Instruction i) {
        asm.load(RegionAssembler.FRAME);
        for (int n = 0; n < 3; n++) {
            registers.pushValue(i.a + n);
        }
        asm.call(Helper.FIRST_CURSOR);
        registers.popNumber(i.a + 3);
        pass.goTo(i.target);
    }

    /** Has a way for each kind of cursor that the loop has had. */
    void iterate(Instruction i) {
        RegisterForm[] before = registers.snapshot();
        registers.pushNumber(i.a + 3);
        asm.op(D2I);
        asm.code.visitVarInsn(ISTORE, RegionAssembler.CURSOR);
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
            pass.goTo(i.target);
            asm.mark(otherKind);
            registers.restore(before);
        }
        pass.jumpAway(pass.retry());
    }

    private void loadCursor() {
        asm.code.visitVarInsn(ILOAD, RegionAssembler.CURSOR);
    }

    private void atCursor(Instruction i, Helper helper) {
        registers.pushValue(i.a + 1);
        loadCursor();
        asm.call(helper);
    }

    private void walk(Instruction i, boolean pairs) {
        if (pairs) {
            atCursor(i, Helper.ADVANCE);
            asm.op(DUP);
            asm.code.visitVarInsn(ISTORE, RegionAssembler.CURSOR);
            asm.jump(IFLT, pass.edge(pass.pc() + 1));
            atCursor(i, Helper.SLOT_AT);
            asm.store(RegionAssembler.RESULT);
        } else {
            asm.code.visitIincInsn(RegionAssembler.CURSOR, -1);
            atCursor(i, Helper.ITEM_AT);
            asm.op(DUP);
            asm.store(RegionAssembler.RESULT);
            asm.jump(IFNULL, pass.edge(pass.pc() + 1));
        }
        if (pairs && i.gaveOnlyNumbers(0)) {
            atCursor(i, Helper.HAS_NUMBER_KEY);
            asm.jump(IFEQ, pass.retry());
        }
        if (i.c > 1) {
            results.checkSlot(i, 1, pass.retry());
            results.keepSlot(i, 1, i.a + 5);
        }
        if (pairs && !i.gaveOnlyNumbers(0)) {
            atCursor(i, Helper.KEY_AT);
            registers.popValue(i.a + 4);
        } else {
            atCursor(i, pairs ? Helper.NUMBER_KEY_AT : Helper.ITEM_INDEX);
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
        new CallEmitter(pass, results).callAnything(i.a, 2);
        results.awaitCall();
        results.pushResult(0);
        asm.value(LuaValue.NIL);
        asm.jump(IF_ACMPEQ, pass.edge(pass.pc() + 1));
        results.keepResults(i, i.a + 4, i.c);
        results.pushResult(0);
        registers.popValue(i.a + 2);
    }
}
