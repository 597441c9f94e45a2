package dev.rille.lua.internal.engine.jit;

import static dev.rille.lua.internal.engine.code.Instruction.SLOW;
import static org.objectweb.asm.Opcodes.*;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import org.luaj.vm2.LuaValue;

/** Emits arithmetic, comparisons and the other operators. */
final class OperatorEmitter {
    private final Flow.Pass flow;
    private final Assembly asm;
    private final Registers registers;
    private final Outcomes outcomes;

    OperatorEmitter(Flow.Pass flow, Outcomes outcomes) {
        this.flow = flow;
        this.outcomes = outcomes;
        asm = flow.asm;
        registers = flow.registers;
    }

    private boolean isNumeric(Instruction i) {
        return !i.saw(SLOW) || (registers.isNumber(i.b) && registers.isNumber(i.c));
    }

    private void pushNumbers(Instruction i) {
        registers.requireNumber(i.b, flow::retry);
        registers.requireNumber(i.c, flow::retry);
        registers.pushNumber(i.b);
        if (i.op != Op.UNM) {
            registers.pushNumber(i.c);
        }
    }

    private void callInFull(String helper, Instruction i) {
        outcomes.callOperation(helper, () -> {
            asm.constant(i.op, Op.class);
            registers.pushValue(i.b);
            registers.pushValue(i.c);
        });
    }

    void arithmetic(Instruction i) {
        if (!isNumeric(i)) {
            callInFull("arithmetic", i);
            outcomes.keepResults(i, i.a, 1);
            return;
        }
        pushNumbers(i);
        switch (i.op) {
            case ADD -> asm.op(DADD);
            case SUB -> asm.op(DSUB);
            case MUL -> asm.op(DMUL);
            case DIV -> asm.op(DDIV);
            case MOD -> asm.call("modulo");
            case POW -> asm.call("power");
            default -> asm.op(DNEG);
        }
        registers.popNumber(i.a);
    }

    void not(Instruction i) {
        registers.pushValue(i.b);
        asm.call("not");
        registers.popValue(i.a);
    }

    void length(Instruction i) {
        if (i.saw(SLOW)) {
            outcomes.callOperation("length", () -> registers.pushValue(i.b));
            outcomes.keepResults(i, i.a, 1);
            return;
        }
        registers.pushValue(i.b);
        asm.call("plainLength");
        asm.op(DUP);
        asm.code.visitVarInsn(ISTORE, Assembly.CURSOR);
        asm.jump(IFLT, flow.retry());
        asm.code.visitVarInsn(ILOAD, Assembly.CURSOR);
        asm.op(I2D);
        registers.popNumber(i.a);
    }

    void concatenate(Instruction i) {
        outcomes.callOperation("concatenate", () -> {
            registers.pushValue(i.b);
            registers.pushValue(i.c);
        });
        outcomes.keepResults(i, i.a, 1);
    }

    void concatenateAll(Instruction i) {
        registers.pushArray(i.b, i.c + 1);
        asm.call("concatenateAll");
        asm.op(DUP);
        asm.store(Assembly.RESULT);
        asm.jump(IFNULL, flow.edge(flow.pc() + 1));
        asm.load(Assembly.RESULT);
        registers.popValue(i.a);
        flow.goTo(i.target);
    }

    void test(Instruction i) {
        if (!registers.isNumber(i.b)) {
            registers.pushValue(i.b);
            asm.call("isTruthy");
            branch(i);
        } else if (i.flag) {
            flow.goTo(i.target);
        }
    }

    /** Jumps if the boolean on the stack is the instruction's flag. */
    private void branch(Instruction i) {
        asm.jump(i.flag ? IFNE : IFEQ, flow.edge(i.target));
    }

    void compare(Instruction i) {
        if (i.op == Op.EQ && !i.saw(SLOW) && !(registers.isNumber(i.b) && registers.isNumber(i.c))) {
            equalRaw(i);
        } else if (isNumeric(i)) {
            pushNumbers(i);
            // With NaN this gives 1, which fails all three tests.
            asm.op(DCMPG);
            int jump =
                    switch (i.op) {
                        case LT -> i.flag ? IFLT : IFGE;
                        case LE -> i.flag ? IFLE : IFGT;
                        default -> i.flag ? IFEQ : IFNE;
                    };
            asm.jump(jump, flow.edge(i.target));
        } else {
            callInFull("compare", i);
            outcomes.pushResult(0);
            asm.call("isTruthy");
            branch(i);
        }
    }

    private void equalRaw(Instruction i) {
        boolean swap = registers.isNumber(i.b) || (i.b < 0 && !registers.isNumber(i.c));
        int left = swap ? i.c : i.b;
        int right = swap ? i.b : i.c;
        if (right >= 0 && left >= 0 && !registers.isNumber(right)) {
            registers.pushValue(left);
            registers.pushValue(right);
            asm.call("mayUseEq");
            asm.jump(IFNE, flow.retry());
        }
        registers.pushValue(left);
        String suffix = registers.pushEither(right);
        LuaValue constant = registers.constant(right);
        if (constant != null && (constant.isnil() || constant.isboolean())) {
            asm.jump(i.flag ? IF_ACMPEQ : IF_ACMPNE, flow.edge(i.target));
        } else {
            asm.call("equal" + suffix);
            branch(i);
        }
    }
}
