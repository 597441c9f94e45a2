package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.CallStack;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.Coroutine;
import dev.rille.lua.internal.engine.vm.Environments;
import dev.rille.lua.internal.engine.vm.Frame;
import org.luaj.vm2.LuaValue;

/** {@code setfenv} and {@code getfenv}, and their twins in {@code debug}. */
final class EnvironmentFunctions {
    private static final String CANNOT_CHANGE = "'setfenv' cannot change environment of given object";

    private EnvironmentFunctions() {}

    static void open(Library globals, Library debug) {
        Environments.trackOnMention(globals.state(), "setfenv", "getfenv");
        globals.add("getfenv", args -> environmentOf(args, target(args, args.isNil(1))));
        globals.add("setfenv", args -> {
            Table environment = args.table(2);
            LuaValue target = target(args, false);
            set(args, target, environment);
            return target.isfunction() ? target : LuaValue.NONE;
        });
        // A userdata's environment is what Lua 5.2 calls its user value.
        Builtin.Body getUserValue = ((Builtin) debug.table().rawget("getuservalue")).body();
        Builtin.Body setUserValue = ((Builtin) debug.table().rawget("setuservalue")).body();
        debug.add("getfenv", args -> {
            LuaValue target = args.any(1);
            return target.isfunction() || target instanceof Coroutine
                    ? environmentOf(args, target)
                    : getUserValue.call(args);
        });
        debug.add("setfenv", args -> {
            if (args.get(1).isuserdata()) {
                return setUserValue.call(args);
            }
            set(args, args.any(1), args.table(2));
            return args.get(1);
        });
    }

    /** The function that the first argument is or gives the level of. Level 0 is the running coroutine. */
    private static LuaValue target(Arguments args, boolean isCaller) {
        if (args.get(1).isfunction()) {
            return args.get(1);
        }
        long level = isCaller ? 1 : args.integer(1);
        Frame frame = CallStack.level(args.frame(), level);
        if (frame == null) {
            throw args.badArgument(1, "invalid level");
        }
        return level == 0 ? Coroutine.of(args.frame()) : frame.function();
    }

    private static LuaValue environmentOf(Arguments args, LuaValue target) {
        return target instanceof Closure function
                ? Environments.of(function)
                : Environments.of(target instanceof Coroutine other ? other : Coroutine.of(args.frame()));
    }

    private static void set(Arguments args, LuaValue target, Table environment) {
        if (target instanceof Closure function) {
            Environments.set(function, environment);
        } else if (target instanceof Coroutine coroutine) {
            Environments.set(coroutine, environment);
        } else {
            throw args.error(CANNOT_CHANGE);
        }
    }
}
