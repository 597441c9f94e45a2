package dev.rille.lua.internal.engine.value;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** What holds for values of any type, with no metamethods. */
public final class Values {
    private Values() {}

    public static boolean isTruthy(LuaValue value) {
        return value != LuaValue.NIL && value != LuaValue.FALSE;
    }

    /** Tells whether {@code ..} takes the value as it is. */
    public static boolean isText(LuaValue value) {
        return value instanceof LuaString || Numbers.isNumber(value) || value instanceof Rope;
    }

    /** Turns what a slot holds into what a register may hold. */
    public static LuaValue read(@Nullable LuaValue slot) {
        if (slot instanceof NumberCell cell) {
            return Numbers.box(cell.value());
        }
        return slot == null ? LuaValue.NIL : slot;
    }

    /** Turns what a slot or a register holds into one of LuaJ's values, for Java code to look at. */
    public static LuaValue settle(@Nullable LuaValue slot) {
        return slot instanceof Rope rope ? rope.checkstring() : read(slot);
    }

    public static boolean rawEquals(LuaValue a, LuaValue b) {
        if (a instanceof LuaString text && b instanceof LuaString other) {
            return text.raweq(other);
        }
        if (Numbers.isNumber(a)) {
            return Numbers.isNumber(b) && Numbers.unbox(a) == Numbers.unbox(b);
        }
        if (a instanceof Rope || b instanceof Rope) {
            return a.type() == b.type()
                    && a.rawlen() == b.rawlen()
                    && a.checkstring().raweq(b.checkstring());
        }
        return a == b;
    }

    /** A string as it is, or a number as Lua prints it. */
    public static LuaString toText(LuaValue value) {
        return Numbers.isNumber(value) ? new ByteBuilder(16).addText(value).build() : value.checkstring();
    }

    public static LuaValue first(Varargs values) {
        return values instanceof LuaValue single && single != LuaValue.NONE ? single : values.arg1();
    }

    public static LuaValue[] toArray(Varargs values, int roomBefore) {
        LuaValue[] array = new LuaValue[roomBefore + values.narg()];
        for (int i = roomBefore; i < array.length; i++) {
            array[i] = values.arg(i - roomBefore + 1);
        }
        return array;
    }

    public static Varargs prepend(LuaValue first, Varargs rest) {
        if (rest.narg() <= 1) {
            return LuaValue.varargsOf(first, rest);
        }
        LuaValue[] all = toArray(rest, 1);
        all[0] = first;
        return LuaValue.varargsOf(all);
    }

    /** Copies a range of an array that may change later. */
    public static Varargs copyOf(LuaValue[] values, int from, int to) {
        return switch (Math.max(0, to - from)) {
            case 0 -> LuaValue.NONE;
            case 1 -> values[from];
            case 2 -> LuaValue.varargsOf(values[from], values[from + 1]);
            default -> LuaValue.varargsOf(Arrays.copyOfRange(values, from, to));
        };
    }
}
