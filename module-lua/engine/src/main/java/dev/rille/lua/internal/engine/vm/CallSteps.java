package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.value.Values;
import java.util.function.DoubleBinaryOperator;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The quick steps for calls and returns. Numbers go to a builtin or an interpreted function without a box. */
final class CallSteps {
    private CallSteps() {}

    static Step of(Instruction i) {
        if (i.op == Op.DOTS || i.saw(Instruction.TOOK_PACK) || (i.op == Op.RETURN && i.b > 2)) {
            return new ManyValues(i);
        }
        if (i.op == Op.RETURN) {
            return new Return(i);
        }
        if (i.saw(Instruction.MANY_CALLEES) || !(i.callee instanceof Builtin builtin)) {
            return new CallAnything(i);
        }
        Builtin.UsualCase usual = builtin.usualCaseFor(i);
        if (usual != null) {
            return new CallUsual(i, builtin, usual);
        }
        DoubleBinaryOperator kernel = builtin.kernelFor(i);
        return kernel == null ? new CallBuiltin(i, builtin) : new Calculate(i, builtin, kernel);
    }

    private abstract static class Call extends QuickStep {
        Call(Instruction i) {
            super(i);
        }

        final boolean endsInPack(Activation call) {
            return call.values[a + b] instanceof ValuePack;
        }

        final int finish(Activation call, int pc, @Nullable Varargs results) {
            if (instruction.op == Op.TAIL_CALL) {
                return GeneralStep.finishTailCall(call, instruction, results);
            }
            if (results == null) {
                return DONE;
            }
            if (c == 1 && instruction.saw(Instruction.FINISHED)) {
                return keep(call, pc, Values.first(results));
            }
            GeneralStep.keepAll(call, instruction, a, results);
            return pc + 1;
        }
    }

    private static final class CallAnything extends Call {
        CallAnything(Instruction i) {
            super(i);
        }

        @Override
        int run(Activation call, int pc) {
            if (endsInPack(call)) {
                return super.run(call, pc);
            }
            if (call.values[a] instanceof Closure closure
                    && closure.proto.current == Interpreter.ENTRY
                    && !closure.proto.code.hasDots) {
                return finish(call, pc, interpret(call, closure));
            }
            return finish(call, pc, Calls.call(call, a, b));
        }

        private @Nullable Varargs interpret(Activation call, Closure closure) {
            Activation callee = call.frame.enter(closure).materialise();
            for (int n = 0; n < closure.proto.code.parameterCount; n++) {
                if (n < b) {
                    callee.copy(n, call, a + 1 + n);
                } else {
                    callee.setObject(n, LuaValue.NIL);
                }
            }
            return Interpreter.enter(callee);
        }
    }

    private static final class CallBuiltin extends Call {
        private final Builtin builtin;

        CallBuiltin(Instruction i, Builtin builtin) {
            super(i);
            this.builtin = builtin;
        }

        @Override
        int run(Activation call, int pc) {
            if (call.values[a] != builtin || endsInPack(call)) {
                return super.run(call, pc);
            }
            Arguments args = call.frame.prepare(builtin, b);
            args.copy(call.values, call.numbers, a + 1);
            return finish(call, pc, Calls.callBuiltin(builtin, args));
        }
    }

    private static final class CallUsual extends Call {
        private final Builtin builtin;
        private final Builtin.UsualCase usual;

        CallUsual(Instruction i, Builtin builtin, Builtin.UsualCase usual) {
            super(i);
            this.builtin = builtin;
            this.usual = usual;
        }

        @Override
        int run(Activation call, int pc) {
            if (call.values[a] != builtin || endsInPack(call)) {
                return super.run(call, pc);
            }
            Varargs results = usual.call(call.get(a + 1), call.get(a + b));
            if (results != null) {
                return finish(call, pc, results);
            }
            instruction.seen |= Instruction.SLOW;
            return GeneralStep.INSTANCE.run(call, pc);
        }
    }

    private static final class Calculate extends QuickStep {
        private final Builtin builtin;
        private final DoubleBinaryOperator kernel;

        Calculate(Instruction i, Builtin builtin, DoubleBinaryOperator kernel) {
            super(i);
            this.builtin = builtin;
            this.kernel = kernel;
        }

        @Override
        int run(Activation call, int pc) {
            double first = call.numbers[a + 1];
            double last = call.numbers[a + b];
            if (call.values[a] != builtin || Double.isNaN(first + last)) {
                return super.run(call, pc);
            }
            call.setNumber(a, kernel.applyAsDouble(first, last));
            return instruction.op == Op.TAIL_CALL ? call.leave(call.get(a)) : pc + 1;
        }
    }

    private static final class ManyValues extends Call {
        ManyValues(Instruction i) {
            super(i);
        }

        @Override
        int run(Activation call, int pc) {
            if (instruction.op == Op.RETURN) {
                return GeneralStep.returnValues(call, instruction);
            }
            return finish(call, pc, instruction.op == Op.DOTS ? call.dots : GeneralStep.call(call, instruction));
        }
    }

    private static final class Return extends QuickStep {
        Return(Instruction i) {
            super(i);
        }

        @Override
        int run(Activation call, int pc) {
            if (b == 0) {
                return call.leave(LuaValue.NONE);
            }
            LuaValue last = call.operand(a + b - 1);
            if (last instanceof ValuePack) {
                return super.run(call, pc);
            }
            return call.leave(b == 1 ? last : LuaValue.varargsOf(call.get(a), last));
        }
    }
}
