package dev.rille.lua.internal.script;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Calls;
import dev.rille.lua.internal.engine.vm.LuaState;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * Finds hooks in the table that the entry script returned, or else among the globals.
 *
 * <p>The hook {@code load} shares its name with Lua's own {@code load}, so it is taken out of the globals. The global
 * stays Lua's, and reaches the hook when it is called with no arguments, which Lua's would refuse.
 */
final class Hooks {
    private static final LuaString DIVERTED_LOAD = LuaText.of("load hook");

    private final LuaState lua;
    private final LuaValue globalLoad;
    private LuaValue returned = LuaValue.NIL;

    Hooks(LuaState lua) {
        this.lua = lua;
        LuaValue luasLoad = lua.globals().rawget(Hook.LOAD.key());
        globalLoad = new Builtin(
                lua,
                "load",
                args -> args.count() == 0 && loadHook().isfunction()
                        ? Calls.call(args.frame(), loadHook(), LuaValue.NONE)
                        : ((Builtin) luasLoad).body().call(args));
        lua.globals().rawset(Hook.LOAD.key(), globalLoad);
    }

    /** Sends the entry script's own definition of {@code load} past the global, so that no library ever sees it. */
    static LuaString globalTarget(LuaString name) {
        return name.raweq(Hook.LOAD.key()) ? DIVERTED_LOAD : name;
    }

    /** Runs the top level of the entry script. */
    void define(LuaValue chunk) {
        try {
            returned = lua.call(chunk).arg1();
        } finally {
            separateLoad();
        }
    }

    /** Takes a {@code load} that any other file has defined out of the globals. */
    void separateLoad() {
        LuaValue global = lua.globals().rawget(Hook.LOAD.key());
        if (!global.raweq(globalLoad)) {
            lua.globals().rawset(DIVERTED_LOAD, global);
            lua.globals().rawset(Hook.LOAD.key(), globalLoad);
        }
    }

    private LuaValue loadHook() {
        LuaValue hook = lua.globals().rawget(DIVERTED_LOAD);
        // Code for several versions of Lua has lines like "load = load or loadstring".
        return hook instanceof Builtin ? LuaValue.NIL : hook;
    }

    /** Calls a hook if the game has it, and returns its first result. */
    LuaValue call(Hook hook, LuaValue... args) {
        LuaValue function = returned.istable() ? returned.rawget(hook.key()) : LuaValue.NIL;
        if (function.isnil()) {
            function = hook == Hook.LOAD ? loadHook() : lua.globals().rawget(hook.key());
        }
        return function.isfunction()
                ? lua.call(function, LuaValue.varargsOf(args)).arg1()
                : LuaValue.NIL;
    }
}
