package dev.rille.lua.internal.script;

import dev.rille.lua.internal.engine.LuaState;
import java.util.stream.IntStream;
import org.luaj.vm2.LuaValue;

/**
 * Finds hooks in the table that the entry script returned, or else among the globals.
 *
 * <p>The hook {@code load} shares its name with Lua's own {@code load}, so it is taken out of the globals. The global
 * stays Lua's, and reaches the hook when it is called with no arguments, which Lua's would refuse.
 */
final class Hooks {
    private final LuaState lua;
    private final LuaValue globalLoad;
    private LuaValue returned = LuaValue.NIL;
    private LuaValue loadHook = LuaValue.NIL;

    Hooks(LuaState lua) {
        this.lua = lua;
        LuaValue luasLoad = lua.globals().rawget(Hook.LOAD.key());
        globalLoad = lua.function(args -> {
            LuaValue[] given =
                    IntStream.rangeClosed(1, args.count()).mapToObj(args::get).toArray(LuaValue[]::new);
            return lua.call(given.length == 0 && loadHook.isfunction() ? loadHook : luasLoad, given);
        });
        lua.globals().rawset(Hook.LOAD.key(), globalLoad);
    }

    /** Runs the top level of the entry script. */
    void define(LuaValue chunk) {
        try {
            returned = lua.call(chunk).arg1();
        } finally {
            separateLoad();
        }
    }

    void separateLoad() {
        LuaValue global = lua.globals().rawget(Hook.LOAD.key());
        if (!global.raweq(globalLoad)) {
            loadHook = global;
            lua.globals().rawset(Hook.LOAD.key(), globalLoad);
        }
    }

    /** Calls a hook if the game has it, and returns its first result. */
    LuaValue call(Hook hook, LuaValue... args) {
        LuaValue function = returned.istable() ? returned.rawget(hook.key()) : LuaValue.NIL;
        if (function.isnil()) {
            function = hook == Hook.LOAD ? loadHook : lua.globals().rawget(hook.key());
        }
        return function.isfunction() ? lua.call(function, args).arg1() : LuaValue.NIL;
    }
}
