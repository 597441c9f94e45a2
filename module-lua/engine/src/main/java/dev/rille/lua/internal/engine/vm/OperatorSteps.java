package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.PlainAccess;
import dev.rille.lua.internal.engine.value.Rope;
import dev.rille.lua.internal.engine.value.Values;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The quick steps for the operators that give a value. */
final class OperatorSteps {
    private OperatorSteps() {}

    static Step of(Instruction i, FunctionCode code) {
        if (i.saw(Instruction.SLOW) && i.op != Op.LEN) {
            return overloaded(i);
        }
        return switch (i.op) {
            case ADD ->
                new Arithmetic(i, code) {
                    @Override
                    int run(Activation call, int pc) {
                        return result(call, pc, left(call) + right(call));
                    }
                };
            case SUB ->
                new Arithmetic(i, code) {
                    @Override
                    int run(Activation call, int pc) {
                        return result(call, pc, left(call) - right(call));
                    }
                };
            case MUL ->
                new Arithmetic(i, code) {
                    @Override
                    int run(Activation call, int pc) {
                        return result(call, pc, left(call) * right(call));
                    }
                };
            case DIV ->
                new Arithmetic(i, code) {
                    @Override
                    int run(Activation call, int pc) {
                        return result(call, pc, left(call) / right(call));
                    }
                };
            case MOD ->
                new Arithmetic(i, code) {
                    @Override
                    int run(Activation call, int pc) {
                        return result(call, pc, Numbers.modulo(left(call), right(call)));
                    }
                };
            case POW ->
                new Arithmetic(i, code) {
                    @Override
                    int run(Activation call, int pc) {
                        double base = left(call);
                        double exponent = right(call);
                        // A power can be 1 although an operand is NaN.
                        return result(
                                call, pc, Double.isNaN(base + exponent) ? Double.NaN : Numbers.power(base, exponent));
                    }
                };
            case UNM ->
                new Arithmetic(i, code) {
                    @Override
                    int run(Activation call, int pc) {
                        return result(call, pc, -left(call));
                    }
                };
            case NOT ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        call.setObject(a, LuaValue.valueOf(!call.isUnboxed(b) && !Values.isTruthy(call.object(b))));
                        return pc + 1;
                    }
                };
            case LEN ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        int length = call.isUnboxed(b) ? -1 : PlainAccess.length(call.object(b));
                        if (length < 0) {
                            return super.run(call, pc);
                        }
                        call.setNumber(a, length);
                        return pc + 1;
                    }
                };
            case CONCAT ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        LuaValue left = call.operand(b);
                        LuaValue right = call.operand(c);
                        return Values.isText(left) && Values.isText(right)
                                ? keep(call, pc, Rope.join(left, right))
                                : super.run(call, pc);
                    }
                };
            case CONCAT_ALL ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        return GeneralStep.concatenateAll(call, instruction) ? instruction.target : pc + 1;
                    }
                };
            default -> new QuickStep(i);
        };
    }

    private static Step overloaded(Instruction i) {
        return new QuickStep(i) {
            @Override
            int run(Activation call, int pc) {
                Varargs results = Operations.arithmetic(call.frame, i.op, call.operand(b), call.operand(c));
                return results == null ? DONE : keep(call, pc, Values.first(results));
            }
        };
    }

    private abstract static class Arithmetic extends QuickStep.OnNumbers {
        Arithmetic(Instruction i, FunctionCode code) {
            super(i, code);
        }

        final int result(Activation call, int pc, double number) {
            if (Double.isNaN(number)) {
                return super.run(call, pc);
            }
            call.setNumber(a, number);
            return pc + 1;
        }
    }
}
