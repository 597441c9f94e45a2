package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.value.Metamethod;
import dev.rille.lua.internal.engine.value.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Calls any value, in the convention of {@link Code#run}. */
public final class Calls {
    private static final LuaValue NIL = LuaValue.NIL;

    /** Runs builtins, values with {@code __call}, and functions written against LuaJ. */
    private static final Code OTHER = new Code() {
        @Override
        public @Nullable Varargs run(
                LuaValue function, Frame caller, int count, LuaValue a, LuaValue b, LuaValue c, LuaValue d) {
            if (!(function instanceof Builtin builtin)) {
                return callRare(function, caller, collect(caller, 0, count, a, b, c, d));
            }
            Arguments args = caller.prepare(builtin, count);
            for (int i = 0; i < count; i++) {
                args.with(i + 1, argument(caller, i, count, a, b, c, d));
            }
            DebugHook hook = caller.coroutine.hook;
            return hook == null ? callBuiltin(builtin, args) : hook.around(builtin, args);
        }
    };

    private Calls() {}

    static @Nullable Varargs callBuiltin(Builtin builtin, Arguments args) {
        Tracer tracer = args.state().tracer;
        return tracer == null ? builtin.body().call(args) : tracer.call(builtin, args);
    }

    public static Code codeOf(LuaValue function) {
        return function instanceof Closure closure ? closure.proto.current : OTHER;
    }

    public static @Nullable Varargs call(Frame caller, LuaValue function, LuaValue a, LuaValue b) {
        return codeOf(function).run(function, caller, 2, a, b, NIL, NIL);
    }

    public static @Nullable Varargs call(Frame caller, LuaValue function, Varargs args) {
        int count = args.narg();
        if (count <= 1) {
            return codeOf(function).run(function, caller, count, args.arg1(), NIL, NIL, NIL);
        }
        LuaValue[] extra = caller.extra(count - Code.DIRECT_ARGUMENTS);
        for (int i = Code.DIRECT_ARGUMENTS; i < count; i++) {
            extra[i - Code.DIRECT_ARGUMENTS] = args.arg(i + 1);
        }
        return codeOf(function).run(function, caller, count, args.arg1(), args.arg(2), args.arg(3), args.arg(4));
    }

    /** Calls the function in a register with the registers after it. */
    static @Nullable Varargs call(Activation from, int base, int count) {
        LuaValue function = from.get(base);
        for (int i = Code.DIRECT_ARGUMENTS; i < count; i++) {
            from.frame.extra(count - Code.DIRECT_ARGUMENTS)[i - Code.DIRECT_ARGUMENTS] = from.get(base + 1 + i);
        }
        return codeOf(function)
                .run(
                        function,
                        from.frame,
                        count,
                        count > 0 ? from.get(base + 1) : NIL,
                        count > 1 ? from.get(base + 2) : NIL,
                        count > 2 ? from.get(base + 3) : NIL,
                        count > 3 ? from.get(base + 4) : NIL);
    }

    private static @Nullable Varargs callRare(LuaValue function, Frame caller, Varargs args) {
        if (function.isfunction()) {
            caller.state.setCurrent(caller.enter(function));
            return LuajValues.adopt(function.invoke(LuajValues.settle(args)));
        }
        LuaValue handler = caller.state.metamethod(function, Metamethod.CALL);
        if (handler == null || !handler.isfunction()) {
            Instruction call = caller.instruction();
            boolean direct = call != null && (call.op == Op.CALL || call.op == Op.TAIL_CALL);
            throw Operations.typeError(caller, "call", function, call != null && direct ? call.firstOrigin : null);
        }
        return call(caller, handler, Values.prepend(function, args));
    }

    /** The argument at an index from 0, or nil. */
    public static LuaValue argument(
            Frame caller, int index, int count, LuaValue a, LuaValue b, LuaValue c, LuaValue d) {
        return switch (index) {
            case 0 -> a;
            case 1 -> b;
            case 2 -> c;
            case 3 -> d;
            default -> index < count ? caller.extra[index - Code.DIRECT_ARGUMENTS] : NIL;
        };
    }

    /** The arguments from an index on. */
    public static Varargs collect(Frame caller, int from, int count, LuaValue a, LuaValue b, LuaValue c, LuaValue d) {
        if (count - from <= 1) {
            return count <= from ? LuaValue.NONE : argument(caller, from, count, a, b, c, d);
        }
        LuaValue[] values = new LuaValue[count - from];
        for (int i = from; i < count; i++) {
            values[i - from] = argument(caller, i, count, a, b, c, d);
        }
        return LuaValue.varargsOf(values);
    }
}
