package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.function.UnaryOperator;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Values on their way to and from Java code that was written against LuaJ. */
public final class LuajValues {
    private LuajValues() {}

    static Varargs settle(Varargs values) {
        return map(values, Values::settle);
    }

    static Varargs adopt(Varargs values) {
        return map(values.eval(), LuajValues::adopt);
    }

    /** Returns a value as it is, except that a table made with LuaJ is copied, with the tables in it. */
    public static LuaValue adopt(LuaValue value) {
        return value.istable() && !(value instanceof Table)
                ? copy(value.checktable(), new IdentityHashMap<>())
                : value.arg1();
    }

    private static LuaValue copy(LuaValue value, IdentityHashMap<LuaValue, Table> copies) {
        if (!value.istable() || value instanceof Table) {
            return value;
        }
        Table copy = copies.get(value);
        if (copy == null) {
            copy = new Table();
            copies.put(value, copy);
            for (LuaValue key : value.checktable().keys()) {
                copy.put(copy(key, copies), copy(value.rawget(key), copies));
            }
            copy.setmetatable(value.getmetatable() == null ? null : copy(value.getmetatable(), copies));
        }
        return copy;
    }

    private static Varargs map(Varargs values, UnaryOperator<LuaValue> change) {
        if (values.narg() <= 1) {
            return values.narg() == 0 ? LuaValue.NONE : change.apply(values.arg1());
        }
        LuaValue[] changed = Values.toArray(values, 0);
        Arrays.asList(changed).replaceAll(change);
        return LuaValue.varargsOf(changed);
    }
}
