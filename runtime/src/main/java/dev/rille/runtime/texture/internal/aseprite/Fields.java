package dev.rille.runtime.texture.internal.aseprite;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rille.loader.LoadException;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/** Reads the little-endian fields of one part of a file, and never past that part's end. */
public final class Fields {
    /** Deflate cannot shrink data by more than this factor. */
    private static final int BEST_COMPRESSION = 1032;

    final String path;

    private final byte[] file;
    private final int end;
    private int at;

    Fields(String path, byte[] file) {
        this(path, file, 0, file.length);
    }

    private Fields(String path, byte[] file, int at, int end) {
        this.path = path;
        this.file = file;
        this.at = at;
        this.end = end;
    }

    /** Returns the place of the bytes that it skips. */
    private int advance(long count) {
        if (count < 0 || count > end - at) {
            throw damaged("a part of it ends too early");
        }
        at += (int) count;
        return at - (int) count;
    }

    public Fields skip(int count) {
        advance(count);
        return this;
    }

    public int unsignedByte() {
        return file[advance(1)] & 255;
    }

    public int unsignedShort() {
        return unsignedByte() | unsignedByte() << 8;
    }

    int signedShort() {
        return (short) unsignedShort();
    }

    public int signedInt() {
        return unsignedShort() | unsignedShort() << 16;
    }

    public long unsignedInt() {
        return Integer.toUnsignedLong(signedInt());
    }

    public String string() {
        int length = unsignedShort();
        return new String(file, advance(length), length, UTF_8);
    }

    /** Skips a part, and returns a reader of it. */
    Fields part(long length) {
        int start = advance(length);
        return new Fields(path, file, start, at);
    }

    /** The first bytes of the rest. They can be read again. */
    byte[] raw(int length) {
        int start = new Fields(path, file, at, end).advance(length);
        return Arrays.copyOfRange(file, start, start + length);
    }

    /** The rest as a zlib stream of a known length. It can be read again. */
    byte[] inflated(int length) {
        if (length / BEST_COMPRESSION > end - at) {
            throw damaged("pixels are missing");
        }
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(file, at, end - at);
            byte[] bytes = new byte[length];
            for (int filled = 0; filled < length; ) {
                int count = inflater.inflate(bytes, filled, length - filled);
                if (count == 0) {
                    throw damaged("pixels are missing");
                }
                filled += count;
            }
            return bytes;
        } catch (DataFormatException e) {
            throw new LoadException(path, "the Aseprite file is damaged (its pixels cannot be decompressed)", e);
        } finally {
            inflater.end();
        }
    }

    LoadException damaged(String cause) {
        return refused("the Aseprite file is damaged (" + cause + ")");
    }

    public LoadException refused(String reason) {
        return new LoadException(path, reason);
    }
}
