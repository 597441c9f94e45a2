package dev.rille.runtime.input.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.joml.Vector2i;
import org.joml.Vector2ic;
import org.jspecify.annotations.Nullable;

/**
 * The input of one run, for a replay. Each entry has a frame's length and the words of the input block that changed,
 * which comes to 11 bytes for a frame with no input.
 */
public final class InputLog {
    private static final int TIME_HELD = 1;
    private static final int RESIZED = 2;
    private static final int GAP = 4;
    private static final int LARGEST_HEADER = 19;
    private static final int CHANGE_BYTES = 6;

    private final int limit;
    private final byte[] first;
    private final byte[] last;
    private ByteBuffer entries = ByteBuffer.allocate(0);
    private double seconds;
    private double lostSeconds;
    private boolean full;

    /** Starts from the block that the game sees before its first frame. */
    public InputLog(byte[] block, int limit) {
        this.limit = limit;
        first = block.clone();
        last = block.clone();
    }

    public byte[] firstBlock() {
        return first;
    }

    /** The length of the frames that were kept. */
    public double seconds() {
        return seconds;
    }

    /** The length of the later frames, for which there was no room. */
    public double lostSeconds() {
        return lostSeconds;
    }

    /** Adds a frame. The size is null unless it has changed. */
    public void addFrame(byte[] block, double length, boolean timeHeld, @Nullable Vector2ic size) {
        if (!makeRoom(block)) {
            lostSeconds += length;
            return;
        }
        seconds += length;
        entries.put((byte) ((timeHeld ? TIME_HELD : 0) | (size == null ? 0 : RESIZED)))
                .putDouble(length);
        if (size != null) {
            entries.putInt(size.x()).putInt(size.y());
        }
        putChanges(block);
    }

    /** Adds frames in which the game did not run, with the block that they left. */
    public void addGap(byte[] block, long frames) {
        if (makeRoom(block)) {
            entries.put((byte) GAP).putLong(frames);
            putChanges(block);
        }
    }

    private boolean makeRoom(byte[] block) {
        int needed = LARGEST_HEADER;
        for (int at = nextChange(block, 0); at >= 0; at = nextChange(block, at + 4)) {
            needed += CHANGE_BYTES;
        }
        full |= entries.position() + needed > limit;
        if (!full && entries.remaining() < needed) {
            int size = (int) Math.min(limit, Math.max(1 << 16, 2L * entries.capacity()));
            entries = ByteBuffer.allocate(size).put(entries.flip());
        }
        return !full;
    }

    /** Returns the offset of the next word that differs from the last entry's, or -1. */
    private int nextChange(byte[] block, int from) {
        int ahead = Arrays.mismatch(block, from, block.length, last, from, last.length);
        return ahead < 0 ? -1 : (from + ahead) & ~3;
    }

    private void putChanges(byte[] block) {
        for (int at = nextChange(block, 0); at >= 0; at = nextChange(block, at + 4)) {
            entries.putShort((short) at).put(block, at, 4);
            System.arraycopy(block, at, last, at, 4);
        }
        entries.putShort((short) -1);
    }

    public Reader read() {
        return new Reader();
    }

    /** Goes through the entries. Its fields describe the one that it has last read. */
    public final class Reader {
        public final byte[] block = first.clone();
        public boolean isGap;
        public long gapFrames;
        public double length;
        public boolean timeHeld;
        public @Nullable Vector2ic size;

        private final ByteBuffer rest = entries.duplicate().flip();
        private double secondsRead;

        public double secondsRead() {
            return secondsRead;
        }

        /** Tells whether there is another entry that ends by this time. */
        public boolean hasNext(double until) {
            if (!rest.hasRemaining()) {
                return false;
            }
            boolean gap = (rest.get(rest.position()) & GAP) != 0;
            return secondsRead + (gap ? 0 : rest.getDouble(rest.position() + 1)) <= until;
        }

        public void next() {
            int flags = rest.get();
            isGap = (flags & GAP) != 0;
            timeHeld = (flags & TIME_HELD) != 0;
            gapFrames = isGap ? rest.getLong() : 0;
            length = isGap ? 0 : rest.getDouble();
            size = (flags & RESIZED) == 0 ? null : new Vector2i(rest.getInt(), rest.getInt());
            for (int at = rest.getShort(); at >= 0; at = rest.getShort()) {
                rest.get(block, at, 4);
            }
            secondsRead += length;
        }

        /** Drops the entries that have not been read, so that the log goes on from here. */
        public void cutLog() {
            entries.position(rest.position());
            System.arraycopy(block, 0, last, 0, last.length);
            seconds = secondsRead;
            lostSeconds = 0;
            full = false;
        }
    }
}
