package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.vm.Builtin;
import dev.rille.lua.internal.engine.vm.LuaState;

/** A table that functions are added to. */
record Library(LuaState state, String prefix, Table table) {
    Builtin add(String name, Builtin.Body body) {
        Builtin function = new Builtin(state, prefix + name, body);
        table.rawset(name, function);
        return function;
    }

    /** Makes a second name for a function. */
    void alias(String name, String existing) {
        table.rawset(name, table.rawget(existing));
    }
}
