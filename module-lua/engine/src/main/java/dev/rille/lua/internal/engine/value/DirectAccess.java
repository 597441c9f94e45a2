package dev.rille.lua.internal.engine.value;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * Access to an entry that is present where it is expected. Null or false means that it is not. With no slow path in
 * here, the JVM can share these checks between accesses.
 */
public final class DirectAccess {
    private DirectAccess() {}

    public static @Nullable LuaValue field(@Nullable LuaValue object, LuaValue name, int slot) {
        return object instanceof Table table && slot < table.keys.length && table.keys[slot] == name
                ? table.values[slot]
                : null;
    }

    public static boolean setField(@Nullable LuaValue object, LuaValue name, int slot, LuaValue value) {
        if (!(object instanceof Table table) || field(table, name, slot) == null) {
            return false;
        }
        table.values[slot] = value == LuaValue.NIL ? null : value;
        return true;
    }

    public static boolean setFieldNumber(@Nullable LuaValue object, LuaValue name, int slot, double value) {
        LuaValue old = field(object, name, slot);
        if (old != null && !NumberCell.update(old, value) && object instanceof Table table) {
            NumberCell.storeIn(table.values, slot, value);
        }
        return old != null;
    }

    public static boolean isItem(@Nullable LuaValue object, LuaValue key) {
        return Numbers.isNumber(key) && item(object, Numbers.unbox(key)) != null;
    }

    public static @Nullable LuaValue item(@Nullable LuaValue object, double key) {
        int index = (int) key;
        return object instanceof Table table && index == key && index > 0 && index <= table.items().length
                ? table.items()[index - 1]
                : null;
    }

    public static boolean setItem(@Nullable LuaValue object, double key, LuaValue value) {
        if (!(object instanceof Table table) || item(table, key) == null) {
            return false;
        }
        table.items()[(int) key - 1] = value == LuaValue.NIL ? null : value;
        return true;
    }

    public static boolean setItemNumber(@Nullable LuaValue object, double key, double value) {
        LuaValue old = item(object, key);
        return NumberCell.update(old, value) || setItem(object, key, NumberCell.replacing(old, value));
    }
}
