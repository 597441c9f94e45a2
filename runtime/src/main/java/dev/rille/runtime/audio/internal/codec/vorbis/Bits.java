package dev.rille.runtime.audio.internal.codec.vorbis;

import java.util.List;

/** A packet's bits, lowest first. Past its end they are zeros, and {@link #isSpent} says so. */
final class Bits {
    private byte[] packet = {};
    private int length;
    private int next;
    private long buffer;
    private int buffered;

    Bits start(byte[] bytes, int count) {
        packet = bytes;
        length = count;
        next = 0;
        buffer = 0;
        buffered = 0;
        return this;
    }

    /** The next 32 bits, which are not yet taken. */
    int peek() {
        if (buffered < Integer.SIZE) {
            for (; buffered <= Long.SIZE - Byte.SIZE; buffered += Byte.SIZE, next++) {
                buffer |= next < length ? (packet[next] & 255L) << buffered : 0;
            }
        }
        return (int) buffer;
    }

    /** Takes bits that {@link #peek} has shown. */
    void skip(int count) {
        buffer >>>= count;
        buffered -= count;
    }

    int read(int count) {
        int value = (int) (peek() & ((1L << count) - 1));
        skip(count);
        return value;
    }

    boolean flag() {
        return read(1) == 1;
    }

    boolean isSpent() {
        return (long) Byte.SIZE * (next - length) > buffered;
    }

    /** Reads an index, and returns the item. */
    <T> T choose(int count, List<T> items) {
        return item(items, read(count));
    }

    static <T> T item(List<T> items, int index) {
        require(index < items.size(), "it refers to a part that it lacks");
        return items.get(index);
    }

    /** The bits that a number takes. */
    static int width(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(value);
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException(otherwise);
        }
    }
}
