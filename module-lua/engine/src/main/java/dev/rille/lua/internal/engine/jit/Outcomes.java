package dev.rille.lua.internal.engine.jit;

import static org.objectweb.asm.Opcodes.*;

import dev.rille.lua.internal.engine.code.Instruction;
import org.objectweb.asm.Label;

/** Emits the taking of an instruction's results into registers: unboxed where it has only ever given numbers. */
final class Outcomes {
    private final Flow.Pass flow;
    private final Assembly asm;
    private final Registers registers;

    Outcomes(Flow.Pass flow) {
        this.flow = flow;
        asm = flow.asm;
        registers = flow.registers;
    }

    /** Takes a slot's content, or null, from the stack. Nothing has happened yet, so a miss runs the instruction again. */
    void takeSlot(Instruction i) {
        asm.store(Assembly.RESULT);
        checkSlot(i, 0, flow.retry());
        keepSlot(i, 0, i.a);
    }

    void checkSlot(Instruction i, int index, Label otherwise) {
        asm.load(Assembly.RESULT);
        if (i.gaveOnlyNumbers(index)) {
            asm.call("holdsNumber");
        }
        asm.jump(i.gaveOnlyNumbers(index) ? IFEQ : IFNULL, otherwise);
    }

    void keepSlot(Instruction i, int index, int register) {
        asm.load(Assembly.RESULT);
        if (i.gaveOnlyNumbers(index)) {
            registers.popBoxedNumber(register);
        } else {
            asm.call("read");
            registers.popValue(register);
        }
    }

    /** Takes what a call returned from the stack into RESULT, and exits if it is unwinding. */
    void awaitCall() {
        asm.op(DUP);
        asm.store(Assembly.RESULT);
        asm.jump(IFNULL, flow.finish());
    }

    /** Keeps so many of the results in RESULT, or all of them in one register if the count is open. */
    void keepResults(Instruction i, int first, int count) {
        if (count == Instruction.OPEN && i.saw(Instruction.GAVE_PACK)) {
            asm.load(Assembly.RESULT);
            asm.call("pack");
            registers.popValue(first);
            return;
        }
        if (count == Instruction.OPEN) {
            asm.load(Assembly.RESULT);
            asm.call("isSingle");
            asm.jump(IFEQ, flow.finish());
        }
        for (int n = 0; n < Math.abs(count); n++) {
            if (i.gaveOnlyNumbers(n)) {
                pushResult(n);
                asm.call("isNumber");
                asm.jump(IFEQ, flow.finish());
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
        asm.load(Assembly.RESULT);
        if (index > 0) {
            asm.integer(index + 1);
        }
        asm.call(index == 0 ? "first" : "nth");
    }

    /** Calls a helper that takes the frame and the operands that {@code push} pushes, and that may run Lua. */
    void callOperation(String helper, Runnable push) {
        asm.setPc(flow.pc());
        asm.load(Assembly.FRAME);
        push.run();
        asm.call(helper);
        awaitCall();
    }
}
