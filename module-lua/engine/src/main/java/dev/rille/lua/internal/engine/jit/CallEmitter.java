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
    private final Flow.Pass flow;
    private final Assembly asm;
    private final Registers registers;
    private final Outcomes outcomes;

    CallEmitter(Flow.Pass flow, Outcomes outcomes) {
        this.flow = flow;
        this.outcomes = outcomes;
        asm = flow.asm;
        registers = flow.registers;
    }

    /** An open operand that has always been one value is taken as one. */
    private void requireNoPack(Instruction i, int last) {
        if (i.flag && !i.saw(TOOK_PACK) && !registers.isNumber(last)) {
            registers.pushValue(last);
            asm.call("isPack");
            asm.jump(IFNE, flow.retry());
        }
    }

    void call(Instruction i) {
        requireNoPack(i, i.a + i.b);
        if (i.saw(TOOK_PACK)) {
            asm.setPc(flow.pc());
            asm.load(Assembly.FRAME);
            registers.pushValue(i.a);
            registers.pushArray(i.a + 1, i.a + 1 + i.b);
            asm.call("callSpreading");
        } else if (!i.saw(MANY_CALLEES) && i.callee instanceof Builtin builtin) {
            registers.pushValue(i.a);
            asm.value(builtin);
            asm.jump(IF_ACMPNE, flow.retry());
            Builtin.Shortcut shortcut = builtin.shortcut();
            if (shortcut != null && shortcut.arity() == i.b && !i.saw(SLOW) && (i.c == 1 || i.c == OPEN)) {
                calculate(i, shortcut);
                return;
            }
            callBuiltin(i, builtin);
        } else {
            callAnything(i.a, i.b);
        }
        if (i.op == Op.TAIL_CALL) {
            flow.returnResults();
            return;
        }
        registers.forgetFrom(i.a);
        outcomes.awaitCall();
        if (i.saw(FINISHED)) {
            outcomes.keepResults(i, i.a, i.c);
        } else {
            flow.jumpAway(flow.finish());
        }
    }

    private void calculate(Instruction i, Builtin.Shortcut shortcut) {
        registers.requireNumber(i.a + 1, flow::retry);
        registers.requireNumber(i.a + i.b, flow::retry);
        asm.constant(shortcut.kernel(), DoubleBinaryOperator.class);
        registers.pushNumber(i.a + 1);
        registers.pushNumber(i.a + i.b);
        asm.code.visitMethodInsn(
                INVOKEINTERFACE, "java/util/function/DoubleBinaryOperator", "applyAsDouble", "(DD)D", true);
        if (i.op == Op.TAIL_CALL) {
            asm.call("box");
            flow.returnResults();
        } else {
            registers.popNumber(i.a);
        }
    }

    /** Numbers go in unboxed, and the JVM can inline the body, because it is a constant. */
    private void callBuiltin(Instruction i, Builtin builtin) {
        asm.setPc(flow.pc());
        asm.constant(builtin.body(), Builtin.Body.class);
        asm.load(Assembly.FRAME);
        asm.value(builtin);
        asm.integer(i.b);
        asm.call("prepare");
        for (int n = 1; n <= i.b; n++) {
            asm.integer(n);
            asm.call("pass" + registers.pushEither(i.a + n));
        }
        asm.callBody();
    }

    /** Calls the function in a register with the registers after it, and leaves the results on the stack. */
    void callAnything(int base, int count) {
        asm.setPc(flow.pc());
        if (count > Code.DIRECT_ARGUMENTS) {
            asm.load(Assembly.FRAME);
            asm.integer(count - Code.DIRECT_ARGUMENTS);
            asm.call("extra");
            registers.fillArray(base + 1 + Code.DIRECT_ARGUMENTS, base + 1 + count);
            asm.op(POP);
        }
        registers.pushValue(base);
        asm.call("codeOf");
        registers.pushValue(base);
        asm.load(Assembly.FRAME);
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
            asm.call("spread");
        } else if (i.b == 0) {
            asm.value(LuaValue.NONE);
        } else {
            registers.pushValue(i.a);
            if (i.b == 2) {
                registers.pushValue(i.a + 1);
                asm.call("pair");
            }
        }
        flow.returnResults();
    }

    void dots(Instruction i) {
        asm.load(Assembly.DOTS);
        asm.store(Assembly.RESULT);
        outcomes.keepResults(i, i.a, i.c);
    }
}
