package dev.rille.lua.internal.engine.value;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaDouble;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaValue;

/** A number that one slot owns, so that {@code ball.x = ball.x + 1} changes it in place and makes no garbage. */
public final class NumberCell extends InternalValue {
    private static final int LARGEST_RECORD = 16;

    private double value;

    private NumberCell(double value) {
        this.value = value;
    }

    public double value() {
        return value;
    }

    /** Changes the number in a slot that holds a cell, and returns false for any other slot. */
    public static boolean update(@Nullable LuaValue slot, double value) {
        if (slot instanceof NumberCell cell) {
            cell.value = value;
            return true;
        }
        return false;
    }

    /**
     * Stores a number over one in a record that has no cell there. The record's other fractions get their cells now too,
     * so that they lie side by side in memory, and not wherever the heap had come to when each first changed.
     */
    static void storeIn(LuaValue[] fields, int slot, double value) {
        LuaValue fresh = replacing(fields[slot], value);
        fields[slot] = fresh;
        for (int i = 0; fresh instanceof NumberCell && fields.length <= LARGEST_RECORD && i < fields.length; i++) {
            if (fields[i] instanceof LuaDouble number && number.todouble() != Math.rint(number.todouble())) {
                fields[i] = new NumberCell(number.todouble());
            }
        }
    }

    /** What to store over {@code old}. Only a number that is overwritten gets a cell, since reading one can cost a box. */
    public static LuaValue replacing(@Nullable LuaValue old, double value) {
        return old instanceof LuaNumber && (byte) value != value ? new NumberCell(value) : Numbers.box(value);
    }
}
