package dev.rille.lua.internal.script;

import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.engine.vm.Upvalue;
import dev.rille.runtime.module.ModuleContext;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.luaj.vm2.LuaString;

/**
 * What a {@link ScriptTool} gets of one run of a game.
 *
 * @param untimed does work outside the hook timeout
 * @param entryLocals the entry script's top-level locals
 */
public record ScriptRun(
        LuaState lua,
        ModuleContext context,
        Consumer<Runnable> untimed,
        Supplier<Map<LuaString, Upvalue>> entryLocals) {}
