package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.data.JsonMarks;
import dev.rille.lua.internal.engine.vm.LuaState;
import dev.rille.lua.internal.reload.CodeBase;
import dev.rille.lua.internal.reload.trace.Ownership;
import dev.rille.lua.internal.save.SaveFiles;
import dev.rille.runtime.module.ModuleContext;
import dev.rille.runtime.module.Services;
import java.util.function.DoubleSupplier;

/** What the bindings of one game work on. */
public record Game(
        Services services,
        ModuleContext context,
        LuaState lua,
        ScriptListeners listeners,
        CodeBase code,
        Ownership ownership,
        SaveFiles saveFiles,
        JsonMarks json,
        HeldValues held,
        ScriptBoxes boxes,
        ScriptTasks tasks,
        LiveParticles particles,
        JavaValues values,
        DoubleSupplier clock) {}
