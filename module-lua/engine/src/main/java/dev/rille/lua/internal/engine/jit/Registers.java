package dev.rille.lua.internal.engine.jit;

import static org.objectweb.asm.Opcodes.*;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.value.Numbers;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.objectweb.asm.Label;

/** Emits reads and writes of operands, and tracks how each register is held at the point being emitted. */
final class Registers {
    private final RegionAssembler asm;
    private final LuaValue[] constants;
    private RegisterForm[] held;

    Registers(RegionAssembler asm, FunctionCode code) {
        this.asm = asm;
        constants = code.constants;
        held = new RegisterForm[code.registerCount];
        Arrays.fill(held, RegisterForm.NOTHING);
    }

    private static int valueLocal(int register) {
        return RegionAssembler.FIRST_REGISTER + 3 * register;
    }

    private static int doubleLocal(int register) {
        return valueLocal(register) + 1;
    }

    RegisterForm[] snapshot() {
        return held.clone();
    }

    void restore(RegisterForm[] snapshot) {
        held = snapshot.clone();
    }

    void forgetFrom(int register) {
        Arrays.fill(held, register, held.length, RegisterForm.NOTHING);
    }

    @Nullable
    LuaValue constant(int operand) {
        return operand < 0 ? constants[~operand] : null;
    }

    boolean isNumber(int operand) {
        return operand < 0 ? Numbers.isNumber(constants[~operand]) : held[operand].isNumber();
    }

    /** Jumps unless the operand is a number. The JVM's stack must be empty. */
    void requireNumber(int operand, Supplier<Label> otherwise) {
        if (!isNumber(operand)) {
            pushValue(operand);
            asm.call(Helper.IS_NUMBER);
            asm.jump(IFEQ, otherwise.get());
        }
    }

    void pushNumber(int operand) {
        if (!isNumber(operand)) {
            pushValue(operand);
            asm.call(Helper.UNBOX);
        } else if (operand < 0) {
            asm.code.visitLdcInsn(constants[~operand].todouble());
        } else {
            pushHeld(operand, RegisterForm.DOUBLE);
        }
    }

    void pushValue(int operand) {
        if (operand < 0) {
            asm.value(constants[~operand]);
        } else {
            pushValue(operand, held[operand]);
        }
    }

    private void pushValue(int register, RegisterForm how) {
        if (how == RegisterForm.NOTHING) {
            throw new IllegalStateException("register " + register + " is read before it is written");
        }
        if (how != RegisterForm.DOUBLE) {
            pushHeld(register, RegisterForm.VALUE);
        }
        if (how != RegisterForm.VALUE) {
            pushHeld(register, RegisterForm.DOUBLE);
            asm.call(how == RegisterForm.BOTH ? Helper.REBOX : Helper.BOX);
        }
    }

    /** Pushes a double if the operand is known to be a number and else a value, and tells whether it was a double. */
    boolean pushEither(int operand) {
        if (isNumber(operand)) {
            pushNumber(operand);
            return true;
        }
        pushValue(operand);
        return false;
    }

    void pushHeld(int register, RegisterForm how) {
        asm.code.visitVarInsn(
                how.isNumber() ? DLOAD : ALOAD, how.isNumber() ? doubleLocal(register) : valueLocal(register));
    }

    /** Pushes a new array with the values of a range of registers. */
    void pushArray(int from, int to) {
        asm.integer(to - from);
        asm.code.visitTypeInsn(ANEWARRAY, RegionAssembler.VALUE);
        fillArray(from, to);
    }

    /** Puts a range of registers into the array on the stack, and leaves the array there. */
    void fillArray(int from, int to) {
        for (int register = from; register < to; register++) {
            asm.op(DUP);
            asm.integer(register - from);
            pushValue(register);
            asm.op(AASTORE);
        }
    }

    void popNumber(int register) {
        asm.code.visitVarInsn(DSTORE, doubleLocal(register));
        held[register] = RegisterForm.DOUBLE;
    }

    void popValue(int register) {
        asm.store(valueLocal(register));
        held[register] = RegisterForm.VALUE;
    }

    /** Stores a number, or a slot's content that is known to be one. */
    void popBoxedNumber(int register) {
        asm.op(DUP);
        popValue(register);
        asm.call(Helper.UNBOX);
        popNumber(register);
        held[register] = RegisterForm.BOTH;
    }

    void move(int target, int operand) {
        LuaValue constant = constant(operand);
        RegisterForm how =
                constant == null ? held[operand] : Numbers.isNumber(constant) ? RegisterForm.BOTH : RegisterForm.VALUE;
        if (how.isNumber()) {
            pushNumber(operand);
        }
        if (how != RegisterForm.DOUBLE) {
            if (constant == null) {
                pushHeld(operand, RegisterForm.VALUE);
            } else {
                asm.value(constant);
            }
            popValue(target);
        }
        if (how.isNumber()) {
            popNumber(target);
        }
        held[target] = how;
    }

    static boolean needsBoxing(RegisterForm[] from, RegisterForm[] to) {
        return IntStream.range(0, from.length)
                .anyMatch(register -> from[register].isNumber() && to[register] == RegisterForm.VALUE);
    }

    /** Boxes what one state holds as a number and another as a value. */
    void convert(RegisterForm[] from, RegisterForm[] to) {
        for (int register = 0; register < from.length; register++) {
            if (from[register].isNumber() && to[register] == RegisterForm.VALUE) {
                pushValue(register, from[register]);
                asm.store(valueLocal(register));
            }
        }
    }
}
