package dev.rille.lua.internal.engine.lib;

import static org.luaj.vm2.LuaValue.NIL;
import static org.luaj.vm2.LuaValue.NONE;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.DebugHook;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.ScriptError;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaUserdata;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** {@code debug}, with upvalues in {@link UpvalueFunctions} and the stack in {@link StackInspection}. */
final class DebugLibrary {
    private DebugLibrary() {}

    static void open(Library library, Table registry, IoLibrary io) {
        LuaState state = library.state();
        library.add("debug", args -> converse(args, io));
        library.add("getregistry", args -> registry);
        library.add("getmetatable", args -> Objects.<LuaValue>requireNonNullElse(state.metatableOf(args.any(1)), NIL));
        library.add("setmetatable", args -> {
            state.setMetatable(args.get(1), BaseLibrary.metatableArgument(args));
            return args.get(1);
        });
        Map<LuaValue, LuaValue> userValues = new WeakHashMap<>();
        library.add("getuservalue", args -> userValues.getOrDefault(args.get(1), NIL));
        library.add("setuservalue", args -> {
            userValues.put(fullUserdata(args), args.isNil(2) ? NIL : args.table(2));
            return args.get(1);
        });
        UpvalueFunctions.open(library);
        library.add("sethook", DebugLibrary::setHook);
        library.add("gethook", args -> {
            DebugHook hook = new StackInspection(args).coroutine().hook();
            return hook == null ? LuaValue.varargsOf(NIL, LuaValue.EMPTYSTRING, LuaValue.ZERO) : hook.describe();
        });
        library.add("getinfo", args -> new StackInspection(args).info());
        library.add("getlocal", args -> new StackInspection(args).withLocals(StackInspection::getLocal));
        library.add("setlocal", args -> new StackInspection(args).withLocals(StackInspection::setLocal));
        library.add("traceback", args -> new StackInspection(args).traceback());
    }

    private static LuaValue fullUserdata(Arguments args) {
        if (args.get(1) instanceof UpvalueFunctions.Identity) {
            throw args.badArgument(1, "full userdata expected, got light userdata");
        }
        if (!(args.get(1) instanceof LuaUserdata)) {
            throw args.wrongType(1, "userdata");
        }
        return args.get(1);
    }

    /** Runs lines of standard input until one says "cont". */
    private static Varargs converse(Arguments args, IoLibrary io) {
        String complaint = "";
        while (io.ask(args, complaint + "lua_debug> ") instanceof LuaString line
                && !LuaText.decode(line).equals("cont")) {
            try {
                args.state().call(args.state().loader().load(LuaText.bytes(line), "=(debug command)"));
                complaint = "";
            } catch (ScriptError e) {
                complaint = LuaText.decode(args.state().toText(e.caught())) + "\n";
            }
        }
        return NONE;
    }

    private static Varargs setHook(Arguments args) {
        StackInspection target = new StackInspection(args);
        int first = target.firstArgument();
        if (args.isNil(first)) {
            target.coroutine().setHook(null, args.frame());
        } else {
            String mask = args.text(first + 1);
            target.coroutine()
                    .setHook(new DebugHook(args.function(first), mask, args.int32(first + 2, 0)), args.frame());
        }
        return NONE;
    }
}
