package dev.rille.lua.internal.engine.lib;

import dev.rille.lua.internal.engine.code.Op;
import dev.rille.lua.internal.engine.value.LuaText;
import dev.rille.lua.internal.engine.value.Numbers;
import dev.rille.lua.internal.engine.value.Table;
import dev.rille.lua.internal.engine.value.Values;
import dev.rille.lua.internal.engine.vm.Arguments;
import dev.rille.lua.internal.engine.vm.Operations;
import java.util.Arrays;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Quicksort with Lua's choice of pivot, so that equal items end up in the order that Lua gives. */
final class TableSort {
    private final Arguments args;
    private final LuaValue comparator;
    private final LuaValue[] items;

    private TableSort(Arguments args, LuaValue[] items) {
        this.args = args;
        this.comparator = args.isNil(2) ? LuaValue.NIL : args.function(2);
        this.items = items;
    }

    static Varargs sort(Arguments args, Table table, int length) {
        LuaValue[] items = new LuaValue[Math.max(0, length)];
        Arrays.setAll(items, i -> table.rawget(i + 1));
        try {
            new TableSort(args, items).sortRange(0, items.length - 1);
        } finally {
            for (int i = 0; i < items.length; i++) {
                table.put(i + 1, items[i]);
            }
        }
        return LuaValue.NONE;
    }

    private boolean isLess(LuaValue a, LuaValue b) {
        if (comparator != LuaValue.NIL) {
            return Values.isTruthy(args.call(comparator, a, b));
        }
        if (Numbers.isNumber(a) && Numbers.isNumber(b)) {
            return Numbers.unbox(a) < Numbers.unbox(b);
        }
        if (a instanceof LuaString first && b instanceof LuaString second) {
            return LuaText.compare(first, second) < 0;
        }
        return Values.isTruthy(args.evaluate(frame -> Operations.compare(frame, Op.LT, a, b)));
    }

    private LuaValue item(int index) {
        return index >= 0 && index < items.length ? items[index] : LuaValue.NIL;
    }

    private void swap(int i, int j) {
        LuaValue first = items[i];
        items[i] = items[j];
        items[j] = first;
    }

    private boolean order(int i, int j) {
        boolean reversed = isLess(items[j], items[i]);
        if (reversed) {
            swap(i, j);
        }
        return reversed;
    }

    private void sortRange(int from, int to) {
        int low = from;
        int high = to;
        while (low < high) {
            args.poll();
            int middle = (low + high) >>> 1;
            order(low, high);
            if (high - low > 1 && !order(low, middle)) {
                order(middle, high);
            }
            if (high - low <= 2) {
                return;
            }
            int split = partition(low, middle, high);
            // Only the smaller side recurses, which bounds the depth.
            if (split - low < high - split) {
                sortRange(low, split - 1);
                low = split + 1;
            } else {
                sortRange(split + 1, high);
                high = split - 1;
            }
        }
    }

    private int partition(int low, int middle, int high) {
        LuaValue pivot = items[middle];
        swap(middle, high - 1);
        int up = low;
        int down = high - 1;
        while (true) {
            while (isLess(item(++up), pivot)) {
                requireOrder(up < high);
            }
            while (isLess(pivot, item(--down))) {
                requireOrder(down > low);
            }
            if (down < up) {
                swap(high - 1, up);
                return up;
            }
            swap(up, down);
        }
    }

    private void requireOrder(boolean withinRange) {
        if (!withinRange) {
            throw args.error("invalid order function for sorting");
        }
    }
}
