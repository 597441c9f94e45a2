package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.value.Values;
import org.luaj.vm2.LuaValue;

/** The quick steps for conditions and loops. */
final class JumpSteps {
    private JumpSteps() {}

    static Step of(Instruction i, FunctionCode code) {
        int target = i.target;
        boolean flag = i.flag;
        return switch (i.op) {
            case JUMP ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        return target;
                    }
                };
            case TEST ->
                i.b < 0
                        ? new QuickStep(i)
                        : new QuickStep(i) {
                            @Override
                            int run(Activation call, int pc) {
                                LuaValue value = call.values[b];
                                return (value != LuaValue.NIL && value != LuaValue.FALSE) == flag ? target : pc + 1;
                            }
                        };
            case EQ ->
                i.b >= 0 && i.c < 0 && isUnique(code.constants[~i.c]) ? same(i, code.constants[~i.c]) : equal(i, code);
            case LT ->
                new QuickStep.OnNumbers(i, code) {
                    @Override
                    int run(Activation call, int pc) {
                        double left = left(call);
                        double right = right(call);
                        return left < right
                                ? (flag ? target : pc + 1)
                                : left >= right ? (flag ? pc + 1 : target) : super.run(call, pc);
                    }
                };
            case LE ->
                new QuickStep.OnNumbers(i, code) {
                    @Override
                    int run(Activation call, int pc) {
                        double left = left(call);
                        double right = right(call);
                        return left <= right
                                ? (flag ? target : pc + 1)
                                : left > right ? (flag ? pc + 1 : target) : super.run(call, pc);
                    }
                };
            case COUNT_START ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        if (Double.isNaN(call.numbers[a] + call.numbers[a + 1] + call.numbers[a + 2])) {
                            return super.run(call, pc);
                        }
                        return Loops.startCounting(call, a) ? pc + 1 : target;
                    }
                };
            case COUNT_NEXT ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        return Loops.count(call, a, call.numbers[a]) ? target : pc + 1;
                    }
                };
            case ITERATE_START ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        return Loops.startIterating(call, instruction);
                    }
                };
            case ITERATE_NEXT ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        return Loops.iterate(call, instruction, pc + 1);
                    }
                };
            default -> new QuickStep(i);
        };
    }

    private static boolean isUnique(LuaValue constant) {
        return constant.isnil() || constant.isboolean();
    }

    private static Step same(Instruction i, LuaValue constant) {
        return new QuickStep(i) {
            @Override
            int run(Activation call, int pc) {
                return (call.values[b] == constant) == i.flag ? i.target : pc + 1;
            }
        };
    }

    private static Step equal(Instruction i, FunctionCode code) {
        return new QuickStep.OnNumbers(i, code) {
            @Override
            int run(Activation call, int pc) {
                double left = left(call);
                double right = right(call);
                if (!Double.isNaN(left) || !Double.isNaN(right) || call.isUnboxed(b) || call.isUnboxed(c)) {
                    return (left == right) == i.flag ? i.target : pc + 1;
                }
                LuaValue first = call.object(b);
                LuaValue second = call.object(c);
                if (Operations.mayUseEq(first, second)) {
                    return super.run(call, pc);
                }
                return Values.rawEquals(first, second) == i.flag ? i.target : pc + 1;
            }
        };
    }
}
