package dev.rille.runtime.frame.internal;

import dev.rille.runtime.error.GameException;
import dev.rille.runtime.frame.CommandType;
import java.util.Arrays;
import org.joml.Vector3fc;
import org.joml.Vector4fc;

/**
 * The records of one phase, in an array that is reused every frame.
 *
 * <p>A record is four words of header (type and text length, handle in two halves, colour), then its numbers, then its
 * text.
 */
public final class CommandLane {
    static final int HEADER_WORDS = 4;
    static final int TYPE_BITS = 8;
    /** How many numbers each type has. */
    static final int[] NUMBERS = Arrays.stream(CommandType.values())
            .mapToInt(type -> type.fields().size())
            .toArray();

    private static final int MAX_WORDS = 96 << 20;

    int[] words = new int[256];
    int size;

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

    public CommandLane put(float number) {
        words[size++] = Float.floatToRawIntBits(number);
        return this;
    }

    public CommandLane put(Vector3fc vector) {
        return put(vector.x()).put(vector.y()).put(vector.z());
    }

    public CommandLane put(Vector4fc vector) {
        return put(vector.x()).put(vector.y()).put(vector.z()).put(vector.w());
    }

    public void putAll(float[] numbers, int count) {
        for (int i = 0; i < count; i++) {
            put(numbers[i]);
        }
    }

    public void putText(CharSequence text) {
        for (int i = 0; i < text.length(); i++) {
            words[size++] = text.charAt(i);
        }
    }
}
