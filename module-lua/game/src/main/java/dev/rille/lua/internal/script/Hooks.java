package dev.rille.lua.internal.script;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.Calls;
import dev.rille.lua.internal.engine.vm.Closure;
import dev.rille.lua.internal.engine.vm.LuaState;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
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
    void define(Supplier<LuaValue> topLevel) {
        try {
            returned = topLevel.get();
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

    /** Returns what puts the table of hooks back. The globals are not this class's to save. */
    Runnable saveState() {
        LuaValue saved = returned;
        return () -> returned = saved;
    }

    LuaValue find(Hook hook) {
        LuaValue function = returned.istable() ? returned.rawget(hook.key()) : LuaValue.NIL;
        if (!function.isnil()) {
            return function;
        }
        return hook == Hook.LOAD ? loadHook() : lua.globals().rawget(hook.key());
    }

    /** Says which hooks hold something that cannot be called. */
    List<String> misdefined() {
        return Arrays.stream(Hook.values())
                .filter(hook -> !find(hook).isnil() && !has(hook))
                .map(hook -> "the hook " + hook.key() + " is a " + find(hook).typename()
                        + " and not a function, so it is not called")
                .toList();
    }

    boolean has(Hook hook) {
        return find(hook).isfunction();
    }

    /** Where a hook is defined, as in {@code "main.lua:3: "}. */
    String placeOf(Hook hook) {
        return find(hook) instanceof Closure function
                ? LuaText.decode(function.proto().chunk.shortName()) + ":" + function.proto().code.line + ": "
                : "";
    }

    /** Calls a hook if the game has it, and returns its first result. */
    LuaValue call(Hook hook, LuaValue... args) {
        LuaValue function = find(hook);
        return function.isfunction()
                ? lua.call(function, LuaValue.varargsOf(args)).arg1()
                : LuaValue.NIL;
    }
}
