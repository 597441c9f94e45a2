package dev.rille.runtime.audio.internal.codec;

import dev.rille.loader.LoadException;
import dev.rille.loader.internal.SeekableFile;
import dev.rille.runtime.asset.internal.FileFormat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file's bytes by position, from memory or through a window on the disk. */
public final class EncodedFile {
    /** A file up to this size is read whole, so that it plays on whatever happens on the disk. */
    private static final int WHOLE_BYTES = 4 << 20;

    private static final int WINDOW_BYTES = 1 << 18;

    /** Decoders look back a little, and each move of the window opens the file. */
    private static final int LOOK_BACK_BYTES = 1 << 14;

    private final String path;
    private final @Nullable SeekableFile onDisk;
    private final long size;
    private final byte[] window;
    private long windowStart;
    private int windowLength;

    public EncodedFile(String path, byte[] bytes) {
        this.path = path;
        onDisk = null;
        size = bytes.length;
        window = bytes;
        windowLength = bytes.length;
    }

    public EncodedFile(String path, SeekableFile onDisk) {
        this.path = path;
        this.onDisk = onDisk;
        size = onDisk.size();
        window = new byte[size <= WHOLE_BYTES ? (int) size : WINDOW_BYTES];
        slideTo(0);
    }

    long size() {
        return size;
    }

    /** A byte from 0 to 255, or -1 past the end. */
    int at(long position) {
        return covers(position) || slideTo(position) ? window[(int) (position - windowStart)] & 255 : -1;
    }

    private boolean covers(long position) {
        return position >= windowStart && position < windowStart + windowLength;
    }

    private boolean slideTo(long position) {
        if (onDisk == null || position < 0 || position >= size) {
            return false;
        }
        windowStart = Math.max(0, position - LOOK_BACK_BYTES);
        windowLength = 0;
        try {
            windowLength = onDisk.read(windowStart, window);
            return covers(position);
        } catch (IOException e) {
            throw new LoadException(path, LoadException.describe(e), e);
        }
    }

    /** Fills the rest of a buffer. */
    void copy(long position, ByteBuffer into) {
        for (long next = position; into.hasRemaining(); next = windowStart + windowLength) {
            if (at(next) < 0) {
                throw fault("the file is cut short");
            }
            int from = (int) (next - windowStart);
            into.put(window, from, Math.min(into.remaining(), windowLength - from));
        }
    }

    boolean has(long position, String text) {
        for (int i = 0; i < text.length(); i++) {
            if (at(position + i) != text.charAt(i)) {
                return false;
            }
        }
        return true;
    }

    long bigEndian(long position, int bytes) {
        long value = 0;
        for (int i = 0; i < bytes; i++) {
            value = value << 8 | (at(position + i) & 255);
        }
        return value;
    }

    long littleEndian(long position, int bytes) {
        return Long.reverseBytes(bigEndian(position, bytes)) >>> (64 - 8 * bytes);
    }

    LoadException fault(String reason) {
        return new LoadException(path, reason);
    }

    /** For a valid sound in a format or an encoding that has no decoder. */
    LoadException unsupported(String what) {
        return fault(FileFormat.Kind.SOUND.unsupported(what));
    }

    /** Names the format at a position if it is a known one that cannot be played, and gives the other reason if not. */
    LoadException refusal(long position, String otherwise) {
        return fault(formatAt(position)
                .flatMap(format -> format.refusalAs(FileFormat.Kind.SOUND))
                .orElse(otherwise));
    }

    Optional<FileFormat> formatAt(long position) {
        ByteBuffer head = ByteBuffer.allocate((int) Math.max(0, Math.min(FileFormat.HEAD_BYTES, size - position)));
        copy(position, head);
        return FileFormat.of(head);
    }
}
