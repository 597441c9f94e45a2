package dev.rille.lua.internal.engine.jit;

import static dev.rille.lua.internal.engine.code.Instruction.SLOW;
import static org.objectweb.asm.Opcodes.*;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.value.Metamethod;
import dev.rille.lua.internal.engine.vm.Operations;
import org.luaj.vm2.LuaValue;
import org.objectweb.asm.Label;

/** Emits arithmetic, comparisons and the other operators. */
final class OperatorEmitter {
    private final RegionEmitter.Pass pass;
    private final RegionAssembler asm;
    private final Registers registers;
    private final ResultEmitter results;

    OperatorEmitter(RegionEmitter.Pass pass, ResultEmitter results) {
        this.pass = pass;
        this.results = results;
        asm = pass.asm;
        registers = pass.registers;
    }

    private boolean isNumeric(Instruction i) {
        return !i.saw(SLOW) || (registers.isNumber(i.b) && registers.isNumber(i.c));
    }

    private void pushNumbers(Instruction i) {
        registers.requireNumber(i.b, pass::retry);
        registers.requireNumber(i.c, pass::retry);
        registers.pushNumber(i.b);
        if (i.op != Op.UNM) {
            registers.pushNumber(i.c);
        }
    }

    private void pushOperation(Instruction i) {
        asm.constant(i.op, Op.class);
        registers.pushValue(i.b);
        registers.pushValue(i.c);
    }

    void arithmetic(Instruction i) {
        if (!isNumeric(i)) {
            overloaded(i);
            results.keepResults(i, i.a, 1);
            return;
        }
        pushNumbers(i);
        switch (i.op) {
            case ADD -> asm.op(DADD);
            case SUB -> asm.op(DSUB);
            case MUL -> asm.op(DMUL);
            case DIV -> asm.op(DDIV);
            case MOD -> asm.call(Helper.MODULO);
            case POW -> asm.call(Helper.POWER);
            default -> asm.op(DNEG);
        }
        registers.popNumber(i.a);
    }

    /** Calls a table's metamethod from the region itself, so that the JVM can inline it. */
    private void overloaded(Instruction i) {
        Label inFull = new Label();
        Label called = new Label();
        pass.beginCall();
        registers.pushValue(i.b);
        asm.constant(Operations.event(i.op), Metamethod.class);
        asm.call(Helper.OWN_HANDLER);
        asm.op(DUP);
        asm.jump(IFNULL, inFull);
        asm.op(DUP);
        asm.call(Helper.CODE_OF);
        asm.op(SWAP);
        asm.load(RegionAssembler.FRAME);
        asm.integer(2);
        registers.pushValue(i.b);
        registers.pushValue(i.c);
        asm.value(LuaValue.NIL);
        asm.value(LuaValue.NIL);
        asm.callCode();
        asm.jump(GOTO, called);
        asm.mark(inFull);
        asm.op(POP);
        asm.load(RegionAssembler.FRAME);
        pushOperation(i);
        asm.call(Helper.ARITHMETIC);
        asm.mark(called);
        results.awaitCall();
    }

    void not(Instruction i) {
        registers.pushValue(i.b);
        asm.call(Helper.NOT);
        registers.popValue(i.a);
    }

    void length(Instruction i) {
        if (i.saw(SLOW)) {
            results.callOperation(Helper.LENGTH, () -> registers.pushValue(i.b));
            results.keepResults(i, i.a, 1);
            return;
        }
        registers.pushValue(i.b);
        asm.call(Helper.PLAIN_LENGTH);
        asm.op(DUP);
        asm.code.visitVarInsn(ISTORE, RegionAssembler.CURSOR);
        asm.jump(IFLT, pass.retry());
        asm.code.visitVarInsn(ILOAD, RegionAssembler.CURSOR);
        asm.op(I2D);
        registers.popNumber(i.a);
    }

    void concatenate(Instruction i) {
        results.callOperation(Helper.CONCATENATE, () -> {
            registers.pushValue(i.b);
            registers.pushValue(i.c);
        });
        results.keepResults(i, i.a, 1);
    }

    void concatenateAll(Instruction i) {
        registers.pushArray(i.b, i.c + 1);
        asm.call(Helper.CONCATENATE_ALL);
        asm.op(DUP);
        asm.store(RegionAssembler.RESULT);
        asm.jump(IFNULL, pass.edge(pass.pc() + 1));
        asm.load(RegionAssembler.RESULT);
        registers.popValue(i.a);
        pass.goTo(i.target);
    }

    void test(Instruction i) {
        if (!registers.isNumber(i.b)) {
            registers.pushValue(i.b);
            asm.call(Helper.IS_TRUTHY);
            branch(i);
        } else if (i.flag) {
            pass.goTo(i.target);
        }
    }

    /** Jumps if the boolean on the stack is the instruction's flag. */
    private void branch(Instruction i) {
        asm.jump(i.flag ? IFNE : IFEQ, pass.edge(i.target));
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
            asm.jump(jump, pass.edge(i.target));
        } else {
            results.callOperation(Helper.COMPARE, () -> pushOperation(i));
            results.pushResult(0);
            asm.call(Helper.IS_TRUTHY);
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
            asm.call(Helper.MAY_USE_EQ);
            asm.jump(IFNE, pass.retry());
        }
        registers.pushValue(left);
        boolean isNumber = registers.pushEither(right);
        LuaValue constant = registers.constant(right);
        if (constant != null && (constant.isnil() || constant.isboolean())) {
            asm.jump(i.flag ? IF_ACMPEQ : IF_ACMPNE, pass.edge(i.target));
        } else {
            asm.call(isNumber ? Helper.EQUAL_NUMBER : Helper.EQUAL);
            branch(i);
        }
    }
}
