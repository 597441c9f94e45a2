package dev.rille.lua.internal.engine.jit;

import static org.objectweb.asm.Opcodes.*;

import dev.rille.lua.internal.engine.code.Instruction;
import org.objectweb.asm.Label;

/** Emits the taking of an instruction's results into registers: unboxed where it has only ever given numbers. */
final class ResultEmitter {
    private final RegionEmitter.Pass pass;
    private final RegionAssembler asm;
    private final Registers registers;

    ResultEmitter(RegionEmitter.Pass pass) {
        this.pass = pass;
        asm = pass.asm;
        registers = pass.registers;
    }

    /** Takes a slot's content, or null, from the stack. Nothing has happened yet, so a miss runs the instruction again. */
    void takeSlot(Instruction i) {
        asm.store(RegionAssembler.RESULT);
        checkSlot(i, 0, pass.retry());
        keepSlot(i, 0, i.a);
    }

    void checkSlot(Instruction i, int index, Label otherwise) {
        asm.load(RegionAssembler.RESULT);
        if (i.gaveOnlyNumbers(index)) {
            asm.call(Helper.HOLDS_NUMBER);
        }
        asm.jump(i.gaveOnlyNumbers(index) ? IFEQ : IFNULL, otherwise);
    }

    void keepSlot(Instruction i, int index, int register) {
        asm.load(RegionAssembler.RESULT);
        if (i.gaveOnlyNumbers(index)) {
            registers.popBoxedNumber(register);
        } else {
            asm.call(Helper.READ);
            registers.popValue(register);
        }
    }

    /** Takes what a call returned from the stack into RESULT, and exits if it is unwinding. */
    void awaitCall() {
        pass.endCall();
        asm.op(DUP);
        asm.store(RegionAssembler.RESULT);
        asm.jump(IFNULL, pass.finish());
    }

    /** Keeps so many of the results in RESULT, or all of them in one register if the count is open. */
    void keepResults(Instruction i, int first, int count) {
        if (count == Instruction.OPEN && i.saw(Instruction.GAVE_PACK)) {
            asm.load(RegionAssembler.RESULT);
            asm.call(Helper.PACK);
            registers.popValue(first);
            return;
        }
        if (count == Instruction.OPEN) {
            asm.load(RegionAssembler.RESULT);
            asm.call(Helper.IS_SINGLE);
            asm.jump(IFEQ, pass.finish());
        }
        for (int n = 0; n < Math.abs(count); n++) {
            if (i.gaveOnlyNumbers(n)) {
                pushResult(n);
                asm.call(Helper.IS_NUMBER);
                asm.jump(IFEQ, pass.finish());
            }
        }
        for (int n = 0; n < Math.abs(count); n++) {
            pushResult(n);
            if (i.gaveOnlyNumbers(n)) {
                registers.popBoxedNumber(first + n);
            } else {
                registers.popValue(first + n);
            }
        }
    }

    void pushResult(int index) {
        asm.load(RegionAssembler.RESULT);
        if (index > 0) {
            asm.integer(index + 1);
        }
        asm.call(index == 0 ? Helper.FIRST : Helper.NTH);
    }

    /** Calls a helper that takes the frame and the operands that {@code push} pushes, and that may run Lua. */
    void callOperation(Helper helper, Runnable push) {
        pass.beginCall();
        asm.load(RegionAssembler.FRAME);
        push.run();
        asm.call(helper);
        awaitCall();
    }
}
