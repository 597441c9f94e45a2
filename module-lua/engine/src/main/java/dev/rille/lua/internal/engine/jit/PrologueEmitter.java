package dev.rille.lua.internal.engine.jit;

import static org.objectweb.asm.Opcodes.*;

import dev.rille.lua.internal.engine.vm.Code;
import dev.rille.lua.internal.engine.vm.HotCode;
import dev.rille.lua.internal.engine.vm.Interpreter;
import org.objectweb.asm.Label;

/** Emits the start of a region, which fills the registers from the arguments or from an interpreted frame. */
final class PrologueEmitter {
    // The parameters of Code.run.
    private static final int FUNCTION = 1;
    private static final int CALLER = 2;
    private static final int COUNT = 3;
    private static final int FIRST_ARGUMENT = 4;

    private PrologueEmitter() {}

    static void emit(HotCode entry, RegionAssembler asm, Registers registers) {
        Label idle = asm.later(() -> {
            asm.op(ACONST_NULL);
            asm.op(ARETURN);
        });
        asm.load(entry.isCall ? CALLER : 1);
        asm.jump(IFNULL, idle);
        if (entry.isCall) {
            fromArguments(entry, asm, registers);
        } else {
            fromFrame(entry, asm, registers);
        }
    }

    private static void fromArguments(HotCode entry, RegionAssembler asm, Registers registers) {
        Label interpret = asm.later(() -> {
            asm.constant(Interpreter.ENTRY, Code.class);
            asm.load(FUNCTION);
            asm.load(CALLER);
            pushArguments(asm);
            asm.callCode();
            asm.op(ARETURN);
        });
        asm.load(CALLER);
        asm.call(Helper.NEEDS_INTERPRETER);
        asm.jump(IFNE, interpret);
        for (int i = 0; i < entry.liveRegisters; i++) {
            if (i < Code.DIRECT_ARGUMENTS) {
                asm.load(FIRST_ARGUMENT + i);
            } else {
                fromIndex(asm, i, Helper.ARGUMENT);
            }
            registers.popValue(i);
            if (entry.heldOnlyNumbers(i)) {
                registers.requireNumber(i, () -> interpret);
                registers.pushValue(i);
                registers.popBoxedNumber(i);
            }
        }
        if (entry.code.hasDots) {
            fromIndex(asm, entry.liveRegisters, Helper.COLLECT);
            asm.store(RegionAssembler.DOTS);
        }
        asm.load(CALLER);
        asm.load(FUNCTION);
        asm.call(Helper.ENTER);
        asm.store(RegionAssembler.FRAME);
        asm.load(FUNCTION);
        asm.call(Helper.UPVALUES_OF);
        asm.store(RegionAssembler.UPVALUES);
    }

    private static void fromIndex(RegionAssembler asm, int index, Helper helper) {
        asm.load(CALLER);
        asm.integer(index);
        pushArguments(asm);
        asm.call(helper);
    }

    private static void pushArguments(RegionAssembler asm) {
        asm.code.visitVarInsn(ILOAD, COUNT);
        for (int i = 0; i < Code.DIRECT_ARGUMENTS; i++) {
            asm.load(FIRST_ARGUMENT + i);
        }
    }

    /** The interpreter has already checked which registers are numbers. */
    private static void fromFrame(HotCode entry, RegionAssembler asm, Registers registers) {
        asm.load(1);
        asm.store(RegionAssembler.FRAME);
        asm.load(RegionAssembler.FRAME);
        asm.call(Helper.SAVED_UPVALUES);
        asm.store(RegionAssembler.UPVALUES);
        asm.load(RegionAssembler.FRAME);
        asm.call(Helper.SAVED_DOTS);
        asm.store(RegionAssembler.DOTS);
        for (int i = 0; i < entry.liveRegisters; i++) {
            asm.load(RegionAssembler.FRAME);
            asm.integer(i);
            asm.call(Helper.TAKE_SAVED);
            if (entry.heldOnlyNumbers(i)) {
                registers.popBoxedNumber(i);
            } else {
                registers.popValue(i);
            }
        }
    }
}
