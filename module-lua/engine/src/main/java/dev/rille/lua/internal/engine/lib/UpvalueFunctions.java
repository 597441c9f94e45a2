package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Upvalue;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaUserdata;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The functions of {@code debug} that reach upvalues. */
final class UpvalueFunctions {
    /** What {@code upvalueid} gives, which in Lua is a light userdata. */
    static final class Identity extends LuaUserdata {
        Identity() {
            super(new Object());
        }
    }

    private UpvalueFunctions() {}

    static void open(Library library) {
        Map<Upvalue, Identity> identities = new WeakHashMap<>();
        library.add("getupvalue", args -> {
            Upvalue upvalue = find(args, 1);
            return upvalue == null ? LuaValue.NONE : LuaValue.varargsOf(name(args), upvalue.get());
        });
        library.add("setupvalue", UpvalueFunctions::set);
        library.add("upvalueid", args -> identities.computeIfAbsent(existing(args, 1), first -> new Identity()));
        library.add("upvaluejoin", UpvalueFunctions::join);
    }

    /** The upvalue that two arguments name: a function, and an index after it. */
    private static @Nullable Upvalue find(Arguments args, int function) {
        int index = args.int32(function + 1);
        if (args.function(function) instanceof Closure closure) {
            return index >= 1 && index <= closure.proto().code.upvalues.size() ? closure.upvalues()[index - 1] : null;
        }
        return index == 1 && args.get(function) instanceof Builtin builtin ? builtin.upvalue() : null;
    }

    private static Upvalue existing(Arguments args, int function) {
        Upvalue upvalue = find(args, function);
        if (upvalue == null) {
            throw args.badArgument(function + 1, "invalid upvalue index");
        }
        return upvalue;
    }

    private static LuaString name(Arguments args) {
        return args.get(1) instanceof Closure closure
                ? closure.proto().code.upvalues.get(args.int32(2) - 1).name()
                : LuaValue.EMPTYSTRING;
    }

    private static Varargs set(Arguments args) {
        LuaValue value = args.any(3);
        Upvalue upvalue = find(args, 1);
        if (upvalue == null) {
            return LuaValue.NONE;
        }
        upvalue.set(value);
        return name(args);
    }

    private static Varargs join(Arguments args) {
        existing(args, 1);
        Upvalue shared = existing(args, 3);
        if (!(args.get(1) instanceof Closure joining && args.get(3) instanceof Closure)) {
            throw args.badArgument(args.get(1) instanceof Closure ? 3 : 1, "Lua function expected");
        }
        joining.upvalues()[args.int32(2) - 1] = shared;
        return LuaValue.NONE;
    }
}
