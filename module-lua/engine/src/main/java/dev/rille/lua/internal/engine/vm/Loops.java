package dev.rille.lua.internal.engine.vm;

import dev.rille.lua.internal.engine.code.Instruction;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import org.jspecify.annotations.Nullable;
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

    /** Starts the counting loop whose registers begin at {@code base}, and tells whether it has a round. */
    static boolean startCounting(Activation call, int base) {
        // Lua 5.2 steps back and then forth, which can round.
        return count(call, base, call.numbers[base] - call.numbers[base + 2]);
    }

    static boolean count(Activation call, int base, double last) {
        double step = call.numbers[base + 2];
        call.setNumber(base, last + step);
        call.setNumber(base + 3, last + step);
        return isWithin(last + step, call.numbers[base + 1], step);
    }

    static int startIterating(Activation call, Instruction i) {
        call.setNumber(i.a + 3, firstCursor(call.frame, call.get(i.a), call.get(i.a + 1), call.get(i.a + 2)));
        return i.target;
    }

    /** Runs an ITERATE_NEXT, and returns the next pc. */
    static int iterate(Activation call, Instruction i, int next) {
        int cursor = (int) call.numbers[i.a + 3];
        if (cursor == CALLS) {
            i.seen |= Instruction.SLOW;
            return GeneralStep.finish(call, i, Calls.call(call, i.a, 2));
        }
        Table table = (Table) call.object(i.a + 1);
        LuaValue slot = cursor >= 0 ? nextPair(call, i, table, cursor) : nextItem(call, i, table, cursor);
        if (slot == null) {
            return next;
        }
        i.seen |= Instruction.FINISHED;
        call.copy(i.a + 2, call, i.a + 4);
        for (int n = 1; n < i.c; n++) {
            call.keep(i, n, i.a + 4 + n, n == 1 ? slot : LuaValue.NIL);
        }
        return i.target;
    }

    private static @Nullable LuaValue nextPair(Activation call, Instruction i, Table table, int last) {
        i.seen |= Instruction.WALKED_PAIRS;
        int cursor = table.advance(last);
        if (cursor < 0) {
            return null;
        }
        call.setNumber(i.a + 3, cursor);
        call.keep(i, 0, i.a + 4, table.keyAt(cursor));
        return table.slotAt(cursor);
    }

    private static @Nullable LuaValue nextItem(Activation call, Instruction i, Table table, int last) {
        i.seen |= Instruction.WALKED_ITEMS;
        call.setNumber(i.a + 3, last - 1);
        call.setNumber(i.a + 4, itemCursor(last - 1));
        return table.slot(itemCursor(last - 1));
    }
}
