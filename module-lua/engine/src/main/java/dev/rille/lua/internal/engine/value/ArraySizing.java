package dev.rille.lua.internal.engine.value;

import org.luaj.vm2.LuaInteger;
import org.luaj.vm2.LuaValue;

/** Chooses the size of a table's array: the largest power of two that would be more than half full. */
final class ArraySizing {
    private ArraySizing() {}

    static int count(LuaValue[] slots, int from) {
        int count = 0;
        for (int i = from; i < slots.length; i++) {
            count += slots[i] == null ? 0 : 1;
        }
        return count;
    }

    /** A queue leaves holes behind it, and must not make its array grow for ever. */
    static boolean isDense(LuaValue[] items) {
        return count(items, 0) * 4L >= items.length * 3L;
    }

    static int best(LuaValue[] items, Layout layout, LuaValue[] values, int newIndex) {
        int[] upToPowerOfTwo = new int[32];
        upToPowerOfTwo[magnitude(newIndex)]++;
        for (int i = 0; i < items.length; i++) {
            upToPowerOfTwo[magnitude(i + 1)] += items[i] == null ? 0 : 1;
        }
        for (int i = 0; i < layout.count; i++) {
            if (values[i] != null && layout.keys[i] instanceof LuaInteger key && key.v > 0) {
                upToPowerOfTwo[magnitude(key.v)]++;
            }
        }
        int best = 0;
        int total = 0;
        for (int power = 0; power < 30; power++) {
            total += upToPowerOfTwo[power];
            if (upToPowerOfTwo[power] > 0 && total > (1 << power) / 2) {
                best = 1 << power;
            }
        }
        return best;
    }

    private static int magnitude(int index) {
        return 32 - Integer.numberOfLeadingZeros(index - 1);
    }
}
