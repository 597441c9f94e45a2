package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.code.FunctionCode;
import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.value.InternalValue;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Activation;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Frame;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** A frame's values, as {@code debug.getlocal} counts them: locals and then temporaries from 1, and varargs from -1. */
public final class FrameLocals {
    private static final LuaString TEMPORARY = LuaText.of("(*temporary)");

    public record Local(LuaString name, LuaValue value, Consumer<LuaValue> setter) {
        /** For a value whose type the engine relies on. */
        static Local readOnly(LuaString name, LuaValue value) {
            return new Local(name, value, ignored -> {});
        }
    }

    private FrameLocals() {}

    /**
     * The variables that the source names at the frame's place, in the order of their declaration, with hidden ones too.
     * Returns null for a builtin, and for translated code that has not saved them.
     */
    public static @Nullable List<Local> named(Frame frame) {
        Proto proto = frame.proto();
        Activation activation = frame.activation();
        if (proto == null || activation == null) {
            return null;
        }
        return proto.code.locals.stream()
                .filter(local -> local.from() <= frame.pc && frame.pc < local.to() && !local.isLoopState())
                .map(local -> inRegister(local.name(), activation, local.register(), true))
                .toList();
    }

    /** The upvalues of the code that runs in a frame, with {@code _ENV}. */
    public static List<Local> upvalues(Frame frame) {
        Proto proto = frame.proto();
        if (proto == null) {
            return List.of();
        }
        Activation activation = frame.activation();
        Upvalue[] boxes = activation != null ? activation.upvalues : ((Closure) frame.function()).upvalues();
        List<Local> all = new ArrayList<>();
        for (int i = 0; i < Math.min(boxes.length, proto.code.upvalues.size()); i++) {
            all.add(new Local(proto.code.upvalues.get(i).name(), boxes[i].get(), boxes[i]::set));
        }
        return all;
    }

    static @Nullable Local find(Frame frame, int index) {
        Proto proto = frame.proto();
        if (proto == null) {
            return argument(frame.builtinArguments(), index);
        }
        proto.keepInterpreted();
        Activation activation = frame.activation();
        if (activation == null) {
            return null;
        }
        if (index < 0) {
            return vararg(activation, -index);
        }
        List<Local> all = inRegisters(proto.code, frame.pc, activation);
        return index >= 1 && index <= all.size() ? all.get(index - 1) : null;
    }

    private static @Nullable Local argument(@Nullable Arguments args, int index) {
        return args == null || index < 1 || index > args.count() ? null : Local.readOnly(TEMPORARY, args.get(index));
    }

    private static @Nullable Local vararg(Activation activation, int index) {
        return index < 1 || index > activation.dots.narg()
                ? null
                : new Local(LuaText.of("(*vararg)"), Values.settle(activation.dots.arg(index)), value -> {
                    LuaValue[] changed = Values.toArray(activation.dots, 0);
                    changed[index - 1] = value;
                    activation.dots = LuaValue.varargsOf(changed);
                });
    }

    private static List<Local> inRegisters(FunctionCode code, int pc, Activation registers) {
        List<Local> all = new ArrayList<>();
        int firstTemporary = 0;
        for (FunctionCode.LocalName local : code.locals) {
            if (local.from() <= pc && pc < local.to()) {
                all.add(inRegister(local.name(), registers, local.register(), !local.isLoopState()));
                firstTemporary = local.register() + 1;
            }
        }
        Instruction running = code.instructions[pc];
        int end = running.op == Op.CALL || running.op == Op.TAIL_CALL ? running.a : firstTemporary;
        for (int register = firstTemporary; register < end; register++) {
            LuaValue value = registers.get(register);
            if (isWritten(code, pc, register) && !(value instanceof InternalValue)) {
                // A table may be one that a constructor is still filling.
                all.add(inRegister(TEMPORARY, registers, register, !value.istable()));
            }
        }
        return all;
    }

    /** A register is set aside for an expression's value before the parts of the expression are worked out. */
    private static boolean isWritten(FunctionCode code, int pc, int register) {
        for (int at = pc - 1; at >= 0; at--) {
            if (code.instructions[at].a == register) {
                return true;
            }
            if (code.instructions[at].top <= register) {
                break;
            }
        }
        return false;
    }

    private static Local inRegister(LuaString name, Activation registers, int register, boolean writable) {
        if (registers.get(register) instanceof Upvalue box) {
            return new Local(name, box.get(), box::set);
        }
        LuaValue held = Values.settle(registers.get(register));
        return writable ? new Local(name, held, value -> registers.set(register, value)) : Local.readOnly(name, held);
    }
}
