package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.value.Numbers;
import org.luaj.vm2.LuaValue;

/**
 * A step for the case that an instruction has met so far. It leaves any other case to {@link GeneralStep}, before it has
 * any effect. If that learns something, a step is chosen anew.
 */
class QuickStep extends Step {
    final Instruction instruction;
    final int a;
    final int b;
    final int c;

    QuickStep(Instruction instruction) {
        this.instruction = instruction;
        a = instruction.a;
        b = instruction.b;
        c = instruction.c;
    }

    static Step of(Instruction i, FunctionCode code) {
        Step usual = forOperation(i, code);
        return i.saw(Instruction.REENTERS) ? Debugging.unwindingFirst(i, usual) : usual;
    }

    private static Step forOperation(Instruction i, FunctionCode code) {
        return switch (i.op) {
            case MOVE, NEW_BOX, GET_BOX, SET_BOX, GET_UPVALUE, SET_UPVALUE, CLOSURE -> VariableSteps.of(i, code);
            case GET_FIELD, SET_FIELD, GET_INDEX, SET_INDEX, NEW_TABLE, INIT_FIELD, INIT_ITEM -> TableSteps.of(i);
            case ADD, SUB, MUL, DIV, MOD, POW, UNM, NOT, LEN, CONCAT, CONCAT_ALL -> OperatorSteps.of(i, code);
            case JUMP, TEST, EQ, LT, LE, COUNT_START, COUNT_NEXT, ITERATE_START, ITERATE_NEXT -> JumpSteps.of(i, code);
            case CALL, TAIL_CALL, RETURN, DOTS -> CallSteps.of(i);
        };
    }

    /** Runs the instruction in the general way. A subclass calls this for what it cannot do. */
    @Override
    int run(Activation call, int pc) {
        int seen = instruction.seen;
        int next = GeneralStep.execute(call, instruction);
        if (instruction.seen != seen) {
            call.proto.steps()[pc] = GeneralStep.INSTANCE;
        }
        return next;
    }

    /** Stores the instruction's one result. */
    final int keep(Activation call, int pc, LuaValue slot) {
        if (!call.set(a, slot)) {
            instruction.noteOtherThanNumber(0);
        }
        return pc + 1;
    }

    /** A step whose operands B and C should be numbers. */
    abstract static class OnNumbers extends QuickStep {
        private final double constantB;
        private final double constantC;

        OnNumbers(Instruction instruction, FunctionCode code) {
            super(instruction);
            constantB = constant(code, b);
            constantC = constant(code, c);
        }

        private static double constant(FunctionCode code, int operand) {
            return operand < 0 ? Numbers.orNaN(code.constants[~operand]) : Double.NaN;
        }

        /** B, or NaN if that is no number. */
        final double left(Activation call) {
            return b >= 0 ? call.numbers[b] : constantB;
        }

        final double right(Activation call) {
            return c >= 0 ? call.numbers[c] : constantC;
        }
    }
}
