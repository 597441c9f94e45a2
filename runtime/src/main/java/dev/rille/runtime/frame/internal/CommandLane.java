package dev.rille.runtime.frame.internal;

import dev.rille.runtime.error.GameException;
import dev.rille.runtime.frame.CommandType;
import java.util.Arrays;

/**
 * The records of one phase, in an array that is reused every frame.
 *
 * <p>A record is four words of header (type and text length, handle in two halves, colour), then its numbers, then its
 * text.
 */
final class CommandLane {
    static final int HEADER_WORDS = 4;
    static final int TYPE_BITS = 8;
    /** How many numbers each type has. */
    static final int[] NUMBERS = Arrays.stream(CommandType.values())
            .mapToInt(type -> type.fields().size())
            .toArray();

    private static final int MAX_WORDS = 96 << 20;

    int[] words = new int[256];
    int size;

    /** How often records have been dropped, so that a cursor can tell whether what it has read is still there. */
    long cuts;

    /** Drops the records from this word on. */
    void cutTo(int end) {
        size = Math.min(size, end);
        cuts++;
    }

    /** Appends the whole records between two words of another lane. */
    void addAll(CommandLane from, int start, int end) {
        int needed = size + end - start;
        if (needed > words.length) {
            grow(needed);
        }
        System.arraycopy(from.words, start, words, size, end - start);
        size = needed;
    }

    void begin(int type, int textLength, long handle, int color) {
        int needed = size + HEADER_WORDS + NUMBERS[type] + textLength;
        if (needed > words.length) {
            grow(needed);
        }
        words[size] = textLength << TYPE_BITS | type;
        words[size + 1] = (int) handle;
        words[size + 2] = (int) (handle >>> 32);
        words[size + 3] = color;
        size += HEADER_WORDS;
    }

    private void grow(int needed) {
        if (needed > MAX_WORDS) {
            throw new GameException("one frame's commands take more than " + (MAX_WORDS >> 18) + " MB");
        }
        words = Arrays.copyOf(words, Math.min(MAX_WORDS, Math.max(needed, words.length * 2)));
    }

    CommandLane put(float number) {
        words[size++] = Float.floatToRawIntBits(number);
        return this;
    }

    CommandLane putInt(int number) {
        return put((float) number);
    }

    CommandLane putBoolean(boolean value) {
        return put(value ? 1f : 0f);
    }

    /** Takes two numbers, whose sum it is. As a time, one float would miss a sample after a few minutes. */
    CommandLane putDouble(double number) {
        return put((float) number).put((float) (number - (float) number));
    }

    void putAll(float[] numbers, int count) {
        for (int i = 0; i < count; i++) {
            put(numbers[i]);
        }
    }

    void putText(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            words[size++] = text.charAt(i);
        }
    }
}
