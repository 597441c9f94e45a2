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

    /** Where the current command is, for {@link #seek}. */
    public int position() {
        return position;
    }

    public void seek(int position) {
        this.position = position;
        following = textStart() + textLength();
    }

    @Override
    public boolean next() {
        if (following >= lane.size) {
            return false;
        }
        seek(following);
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

    private int textStart() {
        return position + CommandLane.HEADER_WORDS + type().fields().size();
    }

    private int textLength() {
        return lane.words[position] >>> CommandLane.TYPE_BITS;
    }
}
