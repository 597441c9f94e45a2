package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaValue;

/**
 * What {@code for} loops need. A loop over {@code next} or {@code ipairs} makes no calls, and keeps its place in a
 * cursor: from 0 up for a table's own cursor, and below {@link #CALLS} for the index of ipairs.
 */
public final class Loops {
    /** The cursor of a loop that calls its iterator. */
    public static final int CALLS = -1;

    private Loops() {}

    public static int firstCursor(Frame frame, LuaValue iterator, LuaValue state, LuaValue control) {
        if (state instanceof Table table && !table.isWeak() && frame.coroutine.hook == null) {
            if (iterator == frame.state.next && control == LuaValue.NIL) {
                return 0;
            }
            if (iterator == frame.state.nextItem && control instanceof LuaInteger index && index.v == 0) {
                return itemCursor(0);
            }
        }
        return CALLS;
    }

    /** Converts between the cursor of ipairs and the last index, in both directions. */
    public static int itemCursor(int value) {
        return CALLS - 1 - value;
    }

    public static boolean isWithin(double index, double limit, double step) {
        return step > 0 ? index <= limit : limit <= index;
    }

    static double bound(Frame frame, LuaValue value, String name) {
        LuaValue number = Numbers.coerce(value);
        if (number == null) {
            throw ScriptError.raise(frame, "'for' " + name + " must be a number");
        }
        return Numbers.unbox(number);
    }
}
