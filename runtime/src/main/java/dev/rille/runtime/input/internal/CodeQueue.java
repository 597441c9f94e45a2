package dev.rille.runtime.input.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/** Hands out key codes or characters a frame's worth at a time. What does not fit waits for the next frame. */
final class CodeQueue {
    private static final int PER_FRAME = 256;

    private final Deque<Integer> waiting = new ArrayDeque<>();
    private final int[] current = new int[PER_FRAME];
    private int count;

    void add(int code) {
        waiting.add(code);
    }

    void beginFrame() {
        count = 0;
        while (count < PER_FRAME && !waiting.isEmpty()) {
            current[count++] = waiting.remove();
        }
    }

    int count() {
        return count;
    }

    int get(int index) {
        return current[Objects.checkIndex(index, count)];
    }
}
