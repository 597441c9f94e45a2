package dev.rille.runtime.input.internal;

import static dev.rille.runtime.input.InputBlock.QUEUE_LENGTH;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.IntPredicate;

/** Key codes, characters or keystrokes that wait for room in one list of the input block. */
final class CodeQueue {
    private final Deque<Integer> codes = new ArrayDeque<>();
    private final int offset;

    CodeQueue(int offset) {
        this.offset = offset;
    }

    void add(int code) {
        codes.add(code);
    }

    static int count(ByteBuffer block, int offset) {
        return Math.max(0, Math.min(QUEUE_LENGTH, block.getInt(offset)));
    }

    static int get(ByteBuffer block, int offset, int index) {
        return block.getInt(offset + 4 + 4 * Objects.checkIndex(index, count(block, offset)));
    }

    boolean remove(int code) {
        return !codes.isEmpty() && removeIf(waiting -> waiting == code);
    }

    boolean removeIf(IntPredicate unwanted) {
        return codes.removeIf(unwanted::test);
    }

    void clear() {
        codes.clear();
    }

    void addFrom(ByteBuffer block) {
        for (int i = 0; i < count(block, offset); i++) {
            codes.add(get(block, offset, i));
        }
    }

    void moveTo(ByteBuffer block) {
        int count = 0;
        while (count < QUEUE_LENGTH && !codes.isEmpty()) {
            block.putInt(offset + 4 * ++count, codes.remove());
        }
        block.putInt(offset, count);
    }
}
