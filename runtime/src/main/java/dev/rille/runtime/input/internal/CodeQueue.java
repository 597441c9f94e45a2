package dev.rille.runtime.input.internal;

import static dev.rille.runtime.input.InputBlock.QUEUE_LENGTH;

import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;

/** Key codes or characters that wait for room in one list of the input block. */
final class CodeQueue {
    private final Deque<Integer> codes = new ArrayDeque<>();
    private final int offset;

    CodeQueue(int offset) {
        this.offset = offset;
    }

    void add(int code) {
        codes.add(code);
    }

    boolean remove(int code) {
        return !codes.isEmpty() && codes.removeIf(waiting -> waiting == code);
    }

    void clear() {
        codes.clear();
    }

    void addFrom(ByteBuffer block) {
        for (int i = 1; i <= Math.min(QUEUE_LENGTH, block.getInt(offset)); i++) {
            codes.add(block.getInt(offset + 4 * i));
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
