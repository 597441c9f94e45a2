package dev.rille.runtime.frame.internal;

import dev.rille.runtime.frame.CommandReader;
import dev.rille.runtime.frame.CommandType;
import org.joml.Vector3f;

/** Reads a lane without making garbage. */
public final class CommandCursor implements CommandReader {
    private static final CommandType[] TYPES = CommandType.values();

    private final CommandLane lane;
    private final StringBuilder text = new StringBuilder();
    private int position;
    private int following;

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
        following = textStart() + textLength();
        return true;
    }

    @Override
    public CommandType type() {
        return TYPES[lane.words[position] & ((1 << CommandLane.TYPE_BITS) - 1)];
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
        text.setLength(0);
        for (int i = textStart(); i < following; i++) {
            text.append((char) lane.words[i]);
        }
        return text;
    }

    @Override
    public float[] moreNumbers() {
        float[] numbers = new float[textLength()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = Float.intBitsToFloat(lane.words[following - numbers.length + i]);
        }
        return numbers;
    }

    private int textStart() {
        return position + CommandLane.HEADER_WORDS + type().fields().size();
    }

    private int textLength() {
        return lane.words[position] >>> CommandLane.TYPE_BITS;
    }
}
