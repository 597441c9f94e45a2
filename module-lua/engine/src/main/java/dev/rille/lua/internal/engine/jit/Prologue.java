package dev.rille.lua.internal.engine.jit;

import static org.objectweb.asm.Opcodes.*;

import dev.rille.lua.internal.engine.vm.Code;
import dev.rille.lua.internal.engine.vm.Entry;
import dev.rille.lua.internal.engine.vm.Interpreter;
import org.objectweb.asm.Label;

/** Emits the start of a region, which fills the registers from the arguments or from an interpreted frame. */
final class Prologue {
    // The parameters of Code.run.
    private static final int FUNCTION = 1;
    private static final int CALLER = 2;
    private static final int COUNT = 3;
    private static final int FIRST_ARGUMENT = 4;

    private Prologue() {}

    static void emit(Entry entry, Assembly asm, Registers registers) {
        if (entry.isCall()) {
            fromArguments(entry, asm, registers);
        } else {
            fromFrame(entry, asm, registers);
        }
    }

    private static void fromArguments(Entry entry, Assembly asm, Registers registers) {
        Label interpret = asm.later(() -> {
            asm.constant(Interpreter.ENTRY, Code.class);
            asm.load(FUNCTION);
            asm.load(CALLER);
            pushArguments(asm);
            asm.callCode();
            asm.op(ARETURN);
        });
        asm.load(CALLER);
        asm.call("needsInterpreter");
        asm.jump(IFNE, interpret);
        for (int i = 0; i < entry.liveRegisters(); i++) {
            if (i < Code.DIRECT_ARGUMENTS) {
                asm.load(FIRST_ARGUMENT + i);
            } else {
                fromIndex(asm, i, "argument");
            }
            registers.popValue(i);
            if (entry.heldOnlyNumbers(i)) {
                registers.requireNumber(i, () -> interpret);
                registers.pushValue(i);
                registers.popBoxedNumber(i);
            }
        }
        if (entry.proto().code.hasDots) {
            fromIndex(asm, entry.liveRegisters(), "collect");
            asm.store(Assembly.DOTS);
        }
        asm.load(CALLER);
        asm.load(FUNCTION);
        asm.call("enter");
        asm.store(Assembly.FRAME);
        asm.load(FUNCTION);
        asm.call("upvaluesOf");
        asm.store(Assembly.UPVALUES);
    }

    private static void fromIndex(Assembly asm, int index, String helper) {
        asm.load(CALLER);
        asm.integer(index);
        pushArguments(asm);
        asm.call(helper);
    }

    private static void pushArguments(Assembly asm) {
        asm.code.visitVarInsn(ILOAD, COUNT);
        for (int i = 0; i < Code.DIRECT_ARGUMENTS; i++) {
            asm.load(FIRST_ARGUMENT + i);
        }
    }

    /** {@link Entry} has already checked which registers are numbers. */
    private static void fromFrame(Entry entry, Assembly asm, Registers registers) {
        asm.load(1);
        asm.store(Assembly.FRAME);
        asm.load(Assembly.FRAME);
        asm.call("savedUpvalues");
        asm.store(Assembly.UPVALUES);
        asm.load(Assembly.FRAME);
        asm.call("savedDots");
        asm.store(Assembly.DOTS);
        for (int i = 0; i < entry.liveRegisters(); i++) {
            asm.load(Assembly.FRAME);
            asm.integer(i);
            asm.call("takeSaved");
            if (entry.heldOnlyNumbers(i)) {
                registers.popBoxedNumber(i);
            } else {
                registers.popValue(i);
            }
        }
    }
}
