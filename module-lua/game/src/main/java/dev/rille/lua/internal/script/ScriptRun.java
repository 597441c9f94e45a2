package dev.rille.lua.internal.script;

import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Proto;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.runtime.module.ModuleContext;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/**
 * What a {@link ScriptTool} gets of one run of a game.
 *
 * @param untimed does work outside the hook timeout
 * @param asGame does work as a part of the game, which then owns what it creates
 * @param stopper gives what stops the Lua that is running now, if that still runs by then. Any thread may use it.
 * @param topLevelLocals those of the file that some code is from, or with null those of the entry script
 */
public record ScriptRun(
        LuaState lua,
        ModuleContext context,
        Consumer<Runnable> untimed,
        Consumer<Runnable> asGame,
        Supplier<Consumer<String>> stopper,
        Function<@Nullable Proto, Map<LuaString, Upvalue>> topLevelLocals) {}
