package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.api.Results;
import dev.rille.runtime.handle.Handles;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;

/** Lua values that belong to handles. They are in a Lua table so that a reload patches them, and a failed one puts them back. */
public final class HeldValues {
    private static final int FIRST_SWEEP = 256;

    private final LuaTable table;
    private final Handles handles;
    private int putsUntilSweep = FIRST_SWEEP;

    public HeldValues(LuaTable table, Handles handles) {
        this.table = table;
        this.handles = handles;
    }

    LuaValue get(long handle) {
        return table.rawget(Results.handle(handle));
    }

    void put(long handle, LuaValue value) {
        table.rawset(Results.handle(handle), value);
        if (--putsUntilSweep == 0) {
            dropEnded();
        }
    }

    /** A handle can end in many ways, none of which tells this class. */
    private void dropEnded() {
        putsUntilSweep = FIRST_SWEEP;
        for (LuaValue key = table.next(LuaValue.NIL).arg1();
                !key.isnil();
                key = table.next(key).arg1()) {
            if (handles.isValid((long) key.todouble())) {
                putsUntilSweep++;
            } else {
                table.rawset(key, LuaValue.NIL);
            }
        }
    }
}
