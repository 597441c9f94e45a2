package dev.rille.lua.internal.engine.value;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * Access to an entry that is present where it is expected. Null or false means that it is not. With no slow path in
 * here, the JVM can share these checks between accesses.
 */
public final class DirectAccess {
    private DirectAccess() {}

    public static @Nullable LuaValue field(LuaValue object, LuaValue name, int slot) {
        return object instanceof Table table && slot < table.keys.length && table.keys[slot] == name
                ? table.values[slot]
                : null;
    }

    public static boolean setField(LuaValue object, LuaValue name, int slot, LuaValue value) {
        if (field(object, name, slot) == null) {
            return false;
        }
        ((Table) object).values[slot] = value == LuaValue.NIL ? null : value;
        return true;
    }

    public static boolean setFieldNumber(LuaValue object, LuaValue name, int slot, double value) {
        LuaValue old = field(object, name, slot);
        if (old != null && !NumberCell.update(old, value)) {
            NumberCell.storeIn(((Table) object).values, slot, value);
        }
        return old != null;
    }

    public static boolean isItem(LuaValue object, LuaValue key) {
        return Numbers.isNumber(key) && item(object, Numbers.unbox(key)) != null;
    }

    public static @Nullable LuaValue item(LuaValue object, double key) {
        int index = (int) key;
        return object instanceof Table table && index == key && index > 0 && index <= table.items().length
                ? table.items()[index - 1]
                : null;
    }

    public static boolean setItem(LuaValue object, double key, LuaValue value) {
        if (item(object, key) == null) {
            return false;
        }
        ((Table) object).items()[(int) key - 1] = value == LuaValue.NIL ? null : value;
        return true;
    }
}
