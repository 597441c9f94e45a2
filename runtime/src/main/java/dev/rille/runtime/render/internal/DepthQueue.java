package dev.rille.runtime.render.internal;

import java.util.Arrays;

/** Commands to be drawn farthest first, and in call order where they are equally far. */
final class DepthQueue {
    private long[] entries = new long[64];
    private int size;

    void clear() {
        size = 0;
    }

    void add(float distance, int commandPosition) {
        if (size == entries.length) {
            entries = Arrays.copyOf(entries, size * 2);
        }
        // The bits of a float that is not negative sort as the float does.
        entries[size++] = (long) -Float.floatToIntBits(Math.abs(distance)) << 32 | commandPosition;
    }

    void sort() {
        Arrays.sort(entries, 0, size);
    }

    int size() {
        return size;
    }

    int commandPosition(int index) {
        return (int) entries[index];
    }
}
