package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.value.Numbers;
import org.luaj.vm2.LuaValue;

/** The quick steps for locals, upvalues and closures. */
final class VariableSteps {
    private VariableSteps() {}

    static Step of(Instruction i, FunctionCode code) {
        return switch (i.op) {
            case MOVE -> i.b < 0 ? load(i, code.constants[~i.b]) : move(i);
            case NEW_BOX ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        call.setObject(a, new Upvalue(call.get(a)));
                        return pc + 1;
                    }
                };
            case GET_BOX ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        return keep(call, pc, ((Upvalue) call.object(b)).slot());
                    }
                };
            case SET_BOX ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        store((Upvalue) call.object(a), call, b);
                        return pc + 1;
                    }
                };
            case GET_UPVALUE ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        return keep(call, pc, call.upvalues[b].slot());
                    }
                };
            case SET_UPVALUE ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        store(call.upvalues[a], call, b);
                        return pc + 1;
                    }
                };
            case CLOSURE ->
                new QuickStep(i) {
                    @Override
                    int run(Activation call, int pc) {
                        call.setObject(a, GeneralStep.close(call, b));
                        return pc + 1;
                    }
                };
            default -> new QuickStep(i);
        };
    }

    private static Step move(Instruction i) {
        return new QuickStep(i) {
            @Override
            int run(Activation call, int pc) {
                call.copy(a, call, b);
                return pc + 1;
            }
        };
    }

    private static Step load(Instruction i, LuaValue constant) {
        double number = Numbers.orNaN(constant);
        return new QuickStep(i) {
            @Override
            int run(Activation call, int pc) {
                call.values[a] = constant;
                call.numbers[a] = number;
                return pc + 1;
            }
        };
    }

    private static void store(Upvalue box, Activation call, int operand) {
        if (call.isUnboxed(operand)) {
            box.setNumber(call.numbers[operand]);
        } else {
            box.set(call.object(operand));
        }
    }
}
