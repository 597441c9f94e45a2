package dev.rille.lua.internal.reload.source;

import dev.rille.lua.internal.engine.vm.Upvalue;
import org.jspecify.annotations.Nullable;

/** One local variable through all versions of its file, whatever it is called. */
public final class VariableId {
    /** Where a top-level local lives. A function's local has a box for each call, and none here. */
    public @Nullable Upvalue box;
}
