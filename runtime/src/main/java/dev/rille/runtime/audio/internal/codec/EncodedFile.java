package dev.rille.runtime.audio.internal.codec;

import dev.rille.loader.LoadException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** A file's bytes by position, from memory or through a window on the disk. */
public final class EncodedFile implements AutoCloseable {
    private static final int WINDOW_BYTES = 1 << 16;

    private final String path;
    private final @Nullable FileChannel channel;
    private final long size;
    private final byte[] window;
    private long windowStart;
    private int windowLength;

    public EncodedFile(String path, byte[] bytes) {
        this.path = path;
        channel = null;
        size = bytes.length;
        window = bytes;
        windowLength = bytes.length;
    }

    public EncodedFile(String path, Path onDisk) {
        this.path = path;
        window = new byte[WINDOW_BYTES];
        try {
            size = Files.size(onDisk);
            channel = FileChannel.open(onDisk);
        } catch (IOException e) {
            throw new LoadException(path, LoadException.describe(e), e);
        }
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
        if (channel == null || position < 0 || position >= size) {
            return false;
        }
        try {
            windowStart = position;
            windowLength = Math.max(0, channel.read(ByteBuffer.wrap(window), position));
            return windowLength > 0;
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

    @Override
    public void close() {
        try {
            if (channel != null) {
                channel.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
