package dev.rille.lua.internal.engine.lib;

import static org.luaj.vm2.LuaValue.NIL;
import static org.luaj.vm2.LuaValue.NONE;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.DebugHook;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.BiFunction;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaUserdata;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** {@code debug}: upvalues, metatables and hooks here, and the stack in {@link StackInspection}. */
final class DebugLibrary {
    private DebugLibrary() {}

    static void open(Library library, Table loaded) {
        LuaState state = library.state();
        Table registry = new Table();
        registry.rawset(1, state.mainThread());
        registry.rawset(2, state.globals());
        registry.rawset("_LOADED", loaded);
        Map<Upvalue, LuaValue> identities = new WeakHashMap<>();
        library.add("getregistry", args -> registry);
        library.add("getmetatable", args -> Objects.<LuaValue>requireNonNullElse(state.metatableOf(args.any(1)), NIL));
        library.add("setmetatable", args -> {
            state.setMetatable(args.get(1), BaseLibrary.metatableArgument(args));
            return args.get(1);
        });
        library.add(
                "getupvalue", args -> withUpvalue(args, (name, upvalue) -> LuaValue.varargsOf(name, upvalue.get())));
        library.add("setupvalue", args -> {
            LuaValue value = args.any(3);
            return withUpvalue(args, (name, upvalue) -> {
                upvalue.set(value);
                return name;
            });
        });
        library.add(
                "upvalueid",
                args -> identities.computeIfAbsent(
                        upvaluesOf(args, 1)[args.int32(2) - 1], first -> new LuaUserdata(new Object())));
        library.add("upvaluejoin", args -> {
            Upvalue[] joining = upvaluesOf(args, 1);
            joining[args.int32(2) - 1] = upvaluesOf(args, 3)[args.int32(4) - 1];
            return NONE;
        });
        library.add("sethook", DebugLibrary::setHook);
        library.add("gethook", args -> {
            DebugHook hook = new StackInspection(args).coroutine().hook();
            return hook == null ? LuaValue.varargsOf(NIL, LuaValue.EMPTYSTRING, LuaValue.ZERO) : hook.describe();
        });
        library.add("getinfo", args -> new StackInspection(args).info());
        library.add("getlocal", args -> new StackInspection(args).getLocal());
        library.add("setlocal", args -> new StackInspection(args).setLocal());
        library.add("traceback", args -> new StackInspection(args).traceback());
    }

    private static boolean hasUpvalue(Arguments args, int function) {
        int index = args.int32(function + 1);
        return args.function(function) instanceof Closure closure && index >= 1 && index <= closure.upvalues().length;
    }

    private static Varargs withUpvalue(Arguments args, BiFunction<LuaString, Upvalue, Varargs> action) {
        if (!hasUpvalue(args, 1)) {
            return NONE;
        }
        Closure closure = (Closure) args.get(1);
        int index = args.int32(2) - 1;
        return action.apply(closure.proto().code.upvalues.get(index).name(), closure.upvalues()[index]);
    }

    private static Upvalue[] upvaluesOf(Arguments args, int function) {
        if (!hasUpvalue(args, function)) {
            throw args.badArgument(function + 1, "invalid upvalue index");
        }
        return ((Closure) args.get(function)).upvalues();
    }

    private static Varargs setHook(Arguments args) {
        StackInspection target = new StackInspection(args);
        int first = target.firstArgument();
        if (args.isNil(first)) {
            target.coroutine().setHook(null);
        } else {
            String mask = args.text(first + 1);
            target.coroutine().setHook(new DebugHook(args.function(first), mask, args.int32(first + 2, 0)));
        }
        return NONE;
    }
}
