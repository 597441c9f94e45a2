package dev.rille.lua.internal.engine.jit;

import static dev.rille.lua.internal.engine.code.Instruction.*;
import static org.objectweb.asm.Opcodes.*;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Code;
import java.util.function.DoubleBinaryOperator;
import org.luaj.vm2.LuaValue;

/** Emits calls, returns and {@code ...}. */
final class CallEmitter {
    private final RegionEmitter.Pass pass;
    private final RegionAssembler asm;
    private final Registers registers;
    private final ResultEmitter results;

    CallEmitter(RegionEmitter.Pass pass, ResultEmitter results) {
        this.pass = pass;
        this.results = results;
        asm = pass.asm;
        registers = pass.registers;
    }

    /** An open operand that has always been one value is taken as one. */
    private void requireNoPack(Instruction i, int last) {
        if (i.flag && !i.saw(TOOK_PACK) && !registers.isNumber(last)) {
            registers.pushValue(last);
            asm.call(Helper.IS_PACK);
            asm.jump(IFNE, pass.retry());
        }
    }

    void call(Instruction i) {
        requireNoPack(i, i.a + i.b);
        if (i.saw(TOOK_PACK)) {
            pass.beginCall();
            asm.load(RegionAssembler.FRAME);
            registers.pushValue(i.a);
            registers.pushArray(i.a + 1, i.a + 1 + i.b);
            asm.call(Helper.CALL_SPREADING);
        } else if (!i.saw(MANY_CALLEES) && i.callee instanceof Builtin builtin) {
            registers.pushValue(i.a);
            asm.value(builtin);
            asm.jump(IF_ACMPNE, pass.retry());
            DoubleBinaryOperator kernel = builtin.kernelFor(i);
            if (kernel != null) {
                calculate(i, kernel);
                return;
            }
            Builtin.UsualCase usual = builtin.usualCaseFor(i);
            if (usual != null) {
                callUsualCase(i, usual);
            } else {
                callBuiltin(i, builtin);
            }
        } else {
            callAnything(i.a, i.b);
        }
        if (i.op == Op.TAIL_CALL) {
            pass.returnResults();
            return;
        }
        registers.forgetFrom(i.a);
        results.awaitCall();
        if (i.saw(FINISHED)) {
            results.keepResults(i, i.a, i.c);
        } else {
            pass.jumpAway(pass.finish());
        }
    }

    private void calculate(Instruction i, DoubleBinaryOperator kernel) {
        registers.requireNumber(i.a + 1, pass::retry);
        registers.requireNumber(i.a + i.b, pass::retry);
        asm.constant(kernel, DoubleBinaryOperator.class);
        registers.pushNumber(i.a + 1);
        registers.pushNumber(i.a + i.b);
        asm.code.visitMethodInsn(
                INVOKEINTERFACE, "java/util/function/DoubleBinaryOperator", "applyAsDouble", "(DD)D", true);
        if (i.op == Op.TAIL_CALL) {
            asm.call(Helper.BOX);
            pass.returnResults();
        } else {
            registers.popNumber(i.a);
        }
    }

    private void callUsualCase(Instruction i, Builtin.UsualCase usual) {
        asm.constant(usual, Builtin.UsualCase.class);
        registers.pushValue(i.a + 1);
        registers.pushValue(i.a + i.b);
        asm.callUsualCase();
        asm.op(DUP);
        asm.store(RegionAssembler.RESULT);
        asm.jump(IFNULL, pass.retry());
        asm.load(RegionAssembler.RESULT);
    }

    /** Numbers go in unboxed, and the JVM can inline the body, because it is a constant. */
    private void callBuiltin(Instruction i, Builtin builtin) {
        pass.beginCall();
        asm.constant(builtin.body(), Builtin.Body.class);
        asm.load(RegionAssembler.FRAME);
        asm.value(builtin);
        asm.integer(i.b);
        asm.call(Helper.PREPARE);
        for (int n = 1; n <= i.b; n++) {
            asm.integer(n);
            asm.call(registers.pushEither(i.a + n) ? Helper.PASS_NUMBER : Helper.PASS);
        }
        asm.callBody();
        pass.offerSample();
    }

    /** Calls the function in a register with the registers after it, and leaves the results on the stack. */
    void callAnything(int base, int count) {
        pass.beginCall();
        if (count > Code.DIRECT_ARGUMENTS) {
            asm.load(RegionAssembler.FRAME);
            asm.integer(count - Code.DIRECT_ARGUMENTS);
            asm.call(Helper.EXTRA);
            registers.fillArray(base + 1 + Code.DIRECT_ARGUMENTS, base + 1 + count);
            asm.op(POP);
        }
        registers.pushValue(base);
        asm.call(Helper.CODE_OF);
        registers.pushValue(base);
        asm.load(RegionAssembler.FRAME);
        asm.integer(count);
        for (int n = 1; n <= Code.DIRECT_ARGUMENTS; n++) {
            if (n <= count) {
                registers.pushValue(base + n);
            } else {
                asm.value(LuaValue.NIL);
            }
        }
        asm.callCode();
    }

    void returnValues(Instruction i) {
        requireNoPack(i, i.a + i.b - 1);
        if (i.saw(TOOK_PACK) || i.b > 2) {
            registers.pushArray(i.a, i.a + i.b);
            asm.call(Helper.SPREAD);
        } else if (i.b == 0) {
            asm.value(LuaValue.NONE);
        } else {
            registers.pushValue(i.a);
            if (i.b == 2) {
                registers.pushValue(i.a + 1);
                asm.call(Helper.PAIR);
            }
        }
        pass.returnResults();
    }

    void dots(Instruction i) {
        asm.load(RegionAssembler.DOTS);
        asm.store(RegionAssembler.RESULT);
        results.keepResults(i, i.a, i.c);
    }
}
