package dev.rille.lua.internal.save;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.CRC32;

/** The frame of a save: four letters, a version, one value, and a checksum of all that. */
final class SaveFormat {
    static final int MAX_BYTES = 256 << 20;
    static final int MAX_DEPTH = 1000;

    static final int NIL = 0;
    static final int FALSE = 1;
    static final int TRUE = 2;
    static final int NUMBER = 3;
    static final int STRING = 4;
    /** Keys and values follow in turn, until a key of nil. */
    static final int TABLE = 5;
    /** A table that came earlier, by the order in which tables begin. */
    static final int SAME_TABLE = 6;
    /** JSON's null. From version 2. */
    static final int NULL = 7;
    /** A {@link #TABLE} that is marked as a JSON object. From version 2. */
    static final int OBJECT = 8;

    private static final int MAGIC = 0x52534156;
    private static final int VERSION = 2;

    static final class Damage extends IOException {
        private static final long serialVersionUID = 1L;
    }

    private SaveFormat() {}

    /** A save gets the lowest version that can hold it, so that an earlier Rille reads as many as it can. */
    static byte[] wrap(byte[] value, boolean hasJsonMarks) {
        ByteBuffer file = ByteBuffer.allocate(value.length + 12)
                .putInt(MAGIC)
                .putInt(hasJsonMarks ? VERSION : 1)
                .put(value);
        return file.putInt(checksum(file.array())).array();
    }

    static ByteBuffer unwrap(byte[] bytes) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        if (bytes.length < 12 || file.getInt(0) != MAGIC || file.getInt(bytes.length - 4) != checksum(bytes)) {
            throw new Damage();
        }
        if (file.getInt(4) < 1 || file.getInt(4) > VERSION) {
            throw new IOException("the save has version " + file.getInt(4) + ", and this Rille reads up to " + VERSION);
        }
        return file.slice(8, bytes.length - 12);
    }

    private static int checksum(byte[] file) {
        CRC32 crc = new CRC32();
        crc.update(file, 0, file.length - 4);
        return (int) crc.getValue();
    }
}
