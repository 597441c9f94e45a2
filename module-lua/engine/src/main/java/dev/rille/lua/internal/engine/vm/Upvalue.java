package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.InternalValue;
import dev.rille.lua.internal.engine.value.NumberCell;
import dev.rille.lua.internal.engine.value.Values;
import org.luaj.vm2.LuaValue;

/** The box of a captured local. */
public class Upvalue extends InternalValue {
    private LuaValue slot;

    public Upvalue(LuaValue value) {
        slot = value;
    }

    /** The content, which may be a {@link NumberCell}. */
    public final LuaValue slot() {
        return slot;
    }

    public final LuaValue get() {
        return Values.settle(slot);
    }

    public final void set(LuaValue value) {
        slot = value;
    }

    public final void setNumber(double value) {
        if (!NumberCell.update(slot, value)) {
            slot = NumberCell.replacing(slot, value);
        }
    }
}
