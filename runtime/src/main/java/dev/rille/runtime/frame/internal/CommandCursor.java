package dev.rille.runtime.frame.internal;

import dev.rille.runtime.frame.CommandReader;
import dev.rille.runtime.frame.CommandType;
import dev.rille.runtime.geometry.internal.Floats;
import java.util.Objects;
import org.joml.Vector3f;

/** Reads a lane without making garbage. */
public final class CommandCursor implements CommandReader {
    private static final CommandType[] TYPES = CommandType.values();

    private final CommandLane lane;
    private final Text text = new Text();
    private int typeIndex;
    private int position;
    private int following;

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
    }

    @Override
    public boolean next() {
        if (following >= lane.size) {
            return false;
        }
        position = following;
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

    /** Reads three numbers in a row. */
    public Vector3f vector(int index, Vector3f out) {
        return out.set(number(index), number(index + 1), number(index + 2));
    }

    @Override
    public CharSequence text() {
        text.start = textStart();
        text.length = textLength();
        return text;
    }

    @Override
    public float[] moreNumbers() {
        return moreNumbers(new Floats()).toArray();
    }

    public Floats moreNumbers(Floats out) {
        out.clear();
        for (int at = textStart(); at < following; at++) {
            out.add(Float.intBitsToFloat(lane.words[at]));
        }
        return out;
    }

    private int textStart() {
        return position + CommandLane.HEADER_WORDS + CommandLane.NUMBERS[typeIndex];
    }

    private int textLength() {
        return lane.words[position] >>> CommandLane.TYPE_BITS;
    }
}
