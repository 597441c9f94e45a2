package dev.rille.runtime.frame.internal;

import dev.rille.runtime.frame.CommandReader;
import dev.rille.runtime.frame.CommandType;
import java.util.Arrays;
import java.util.Objects;

/** Reads a lane without making garbage. */
public final class CommandCursor implements CommandReader {
    private static final CommandType[] TYPES = CommandType.values();
    private static final float[] NO_NUMBERS = {};

    private final CommandLane lane;
    private final Text text = new Text();
    private int typeIndex;
    private int position;
    private int following;
    private long cuts;

    /** Where the next of the command's numbers is taken from. */
    private int untaken;

    private float[] array = NO_NUMBERS;

    /** The current command's text, read where it lies. */
    private final class Text implements CharSequence {
        private int start;
        private int length;

        @Override
        public int length() {
            return length;
        }

        @Override
        public char charAt(int index) {
            return (char) lane.words[start + Objects.checkIndex(index, length)];
        }

        @Override
        public CharSequence subSequence(int from, int to) {
            return new StringBuilder(to - from).append(this, from, to);
        }

        @Override
        public String toString() {
            return subSequence(0, length).toString();
        }
    }

    CommandCursor(CommandLane lane) {
        this.lane = lane;
    }

    public void rewind() {
        following = 0;
        cuts = lane.cuts;
    }

    public void skipAll() {
        rewind();
        following = lane.size;
    }

    /** Tells whether commands have been dropped since the last rewind, as they are when a frame begins. */
    public boolean isOutdated() {
        return cuts != lane.cuts;
    }

    public boolean hasNext() {
        return following < lane.size;
    }

    @Override
    public boolean next() {
        if (!hasNext()) {
            return false;
        }
        position = following;
        untaken = position + CommandLane.HEADER_WORDS;
        typeIndex = lane.words[position] & ((1 << CommandLane.TYPE_BITS) - 1);
        following = textStart() + textLength();
        return true;
    }

    @Override
    public CommandType type() {
        return TYPES[typeIndex];
    }

    @Override
    public long handle() {
        return HandleTags.untagged(taggedHandle());
    }

    long taggedHandle() {
        return (long) lane.words[position + 2] << 32 | Integer.toUnsignedLong(lane.words[position + 1]);
    }

    @Override
    public int color() {
        return lane.words[position + 3];
    }

    @Override
    public float number(int index) {
        return Float.intBitsToFloat(lane.words[position + CommandLane.HEADER_WORDS + index]);
    }

    /** Returns the command's numbers one after another. */
    float take() {
        return Float.intBitsToFloat(lane.words[untaken++]);
    }

    int takeInt() {
        return (int) take();
    }

    boolean takeBoolean() {
        return take() != 0;
    }

    double takeDouble() {
        return (double) take() + take();
    }

    /** Returns the points or values, followed by spare room, in an array that is reused. */
    float[] array() {
        int start = textStart();
        if (array.length < arrayLength()) {
            array = new float[Math.max(arrayLength(), 2 * array.length)];
        }
        for (int at = start; at < following; at++) {
            array[at - start] = Float.intBitsToFloat(lane.words[at]);
        }
        return array;
    }

    int arrayLength() {
        return textLength();
    }

    IllegalStateException unexpected() {
        return new IllegalStateException("this reader has no case for " + type());
    }

    @Override
    public CharSequence text() {
        text.start = textStart();
        text.length = textLength();
        return text;
    }

    @Override
    public float[] moreNumbers() {
        return Arrays.copyOf(array(), arrayLength());
    }

    private int textStart() {
        return position + CommandLane.HEADER_WORDS + CommandLane.NUMBERS[typeIndex];
    }

    private int textLength() {
        return lane.words[position] >>> CommandLane.TYPE_BITS;
    }
}
