package dev.rille.lua.internal.engine.value;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Indexing with a computed key, as far as it needs no call and raises no error. Null or false means that it does. */
public final class PlainAccess {
    private PlainAccess() {}

    /** Returns the slot's content or nil, following {@code __index} tables. */
    public static @Nullable LuaValue get(@Nullable LuaValue object, LuaValue key) {
        LuaValue current = object;
        for (int depth = 0; depth < FieldSite.MAX_CHAIN && current instanceof Table table; depth++) {
            LuaValue value = table.slot(key);
            if (value != null) {
                return value;
            }
            Table metatable = table.metatable();
            current = metatable == null ? null : metatable.indexHandler();
            if (current == null) {
                return LuaValue.NIL;
            }
        }
        return null;
    }

    public static @Nullable LuaValue getAt(@Nullable LuaValue object, double key) {
        LuaValue item = DirectAccess.item(object, key);
        return item == null && object instanceof Table table ? getAtSlowly(table, key) : item;
    }

    private static @Nullable LuaValue getAtSlowly(Table table, double key) {
        if (table.metatable() != null) {
            return get(table, Numbers.box(key));
        }
        LuaValue value = table.slot(key);
        return value == null ? LuaValue.NIL : value;
    }

    public static boolean set(@Nullable LuaValue object, LuaValue key, LuaValue value) {
        if (Numbers.isNumber(key)) {
            return setAt(object, Numbers.unbox(key), value);
        }
        if (object instanceof Table table
                && key != LuaValue.NIL
                && (table.acceptsNewKeys() || table.slot(key) != null)) {
            table.put(key, value);
            return true;
        }
        return false;
    }

    public static boolean setAt(@Nullable LuaValue object, double key, LuaValue value) {
        int index = (int) key;
        if (object instanceof Table table
                && index == key
                && index > 0
                && index <= table.items().length
                && table.metatable() == null) {
            table.items()[index - 1] = value == LuaValue.NIL ? null : value;
            return true;
        }
        return setAtSlowly(object, key, value);
    }

    private static boolean setAtSlowly(@Nullable LuaValue object, double key, LuaValue value) {
        if (object instanceof Table table
                && !Double.isNaN(key)
                && (table.acceptsNewKeys() || table.slot(key) != null)) {
            table.put(key, value);
            return true;
        }
        return false;
    }

    public static boolean setNumber(LuaValue object, LuaValue key, double value) {
        if (!(object instanceof Table table)) {
            return false;
        }
        LuaValue old = table.slot(key);
        return NumberCell.update(old, value) || set(table, key, NumberCell.replacing(old, value));
    }

    public static boolean setNumberAt(LuaValue object, double key, double value) {
        if (!(object instanceof Table table)) {
            return false;
        }
        LuaValue old = table.slot(key);
        return NumberCell.update(old, value) || setAt(table, key, NumberCell.replacing(old, value));
    }

    /** The length of a string, or of a table with no {@code __len}, or else -1. */
    public static int length(LuaValue object) {
        if (object instanceof Table table) {
            Table metatable = table.metatable();
            return metatable == null || metatable.handler(Metamethod.LEN) == null ? table.rawlen() : -1;
        }
        return object instanceof LuaString || object instanceof Rope ? object.rawlen() : -1;
    }
}
