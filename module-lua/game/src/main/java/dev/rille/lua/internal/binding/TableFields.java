package dev.rille.lua.internal.binding;

import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.NumberCell;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.runtime.error.ArgumentException;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Reads the fields of a game's own tables, with no garbage and without running Lua. */
final class TableFields {
    /** Metatables can form a cycle. */
    private static final int MOST_ANCESTORS = 32;

    private TableFields() {}

    /** A field may come from the table's class. */
    static @Nullable LuaValue field(Table table, LuaString name) {
        Table holder = table;
        for (int i = 0; i < MOST_ANCESTORS; i++) {
            LuaValue slot = holder.slot(name);
            Table metatable = holder.metatable();
            if (slot != null || metatable == null || !(metatable.indexHandler() instanceof Table ancestor)) {
                return slot;
            }
            holder = ancestor;
        }
        return null;
    }

    static double optional(Table table, LuaString name) {
        return field(table, name) == null ? 0 : number(table, name);
    }

    static double number(Table table, LuaString name) {
        LuaValue slot = field(table, name);
        if (slot instanceof NumberCell cell) {
            return cell.value();
        }
        if (slot == null || !Numbers.isNumber(slot)) {
            throw new ArgumentException(
                    LuaText.decode(name), "number expected, got " + (slot == null ? "nil" : slot.typename()));
        }
        return Numbers.unbox(slot);
    }
}
