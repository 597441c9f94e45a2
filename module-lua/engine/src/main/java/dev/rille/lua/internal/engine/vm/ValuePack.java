package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.InternalValue;
import dev.rille.lua.internal.engine.value.Values;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The values of an open call or {@code ...} in one register, when they are not exactly one. */
public final class ValuePack extends InternalValue {
    private final Varargs values;

    ValuePack(Varargs values) {
        this.values = values;
    }

    public static LuaValue of(Varargs values) {
        return values.narg() == 1 ? values.arg1() : new ValuePack(values);
    }

    public static Varargs open(LuaValue register) {
        return register instanceof ValuePack pack ? pack.values : register;
    }

    /** The values of an array that nobody else holds, the last of which may be a pack. */
    public static Varargs spread(LuaValue[] values) {
        int last = values.length - 1;
        if (last < 0 || !(values[last] instanceof ValuePack pack)) {
            return varargsOf(values);
        }
        if (last == 0) {
            return pack.values;
        }
        LuaValue[] all = Values.toArray(pack.values, last);
        System.arraycopy(values, 0, all, 0, last);
        return varargsOf(all);
    }
}
