package dev.rille.loader.desktop.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The length and the last bytes of a reply, by which one that has no stated length shows whether it is whole. */
final class FileEnd {
    private static final int LENGTH = 32;

    private long size;
    /** One character for each byte. */
    private String last = "";

    void add(byte[] bytes, int count) {
        size += count;
        String joined = last + new String(bytes, Math.max(0, count - LENGTH), Math.min(count, LENGTH), ISO_8859_1);
        last = joined.substring(Math.max(0, joined.length() - LENGTH));
    }

    /** True if the reply is only the beginning of the cached copy, or lacks the end that its format has. */
    boolean isCutShort(FileStart reply, FileStart copy, long copySize) {
        String start = reply.bytes;
        if (size < copySize && copy.bytes.startsWith(start)) {
            return true;
        }
        if (start.length() >= 12 && (start.startsWith("RIFF") || start.startsWith("glTF"))) {
            ByteBuffer header = ByteBuffer.wrap(start.getBytes(ISO_8859_1)).order(ByteOrder.LITTLE_ENDIAN);
            long stated = start.startsWith("RIFF") ? header.getInt(4) + 7L : header.getInt(8);
            // A program that writes to a pipe leaves a huge length in place of the real one.
            return size < stated && stated < 0x7FFF_0000;
        }
        return (start.startsWith("\u0089PNG") && !last.contains("IEND"))
                || (start.startsWith("\u00FF\u00D8\u00FF") && !last.contains("\u00FF\u00D9"))
                || (start.startsWith("GIF8") && !last.contains("\0;"))
                || (reply.text.startsWith("{") && !last.contains("}"))
                || (reply.text.startsWith("<?xml") && !last.contains(">"));
    }
}
