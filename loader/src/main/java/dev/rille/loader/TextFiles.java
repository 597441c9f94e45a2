package dev.rille.loader;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Brings text, however an editor saved it, to plain UTF-8. Every reader of text goes through here. */
public final class TextFiles {
    private TextFiles() {}

    /** Drops a byte-order mark and converts UTF-16 and UTF-32. Any other bytes stay as they are. */
    public static byte[] toUtf8(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return Arrays.copyOfRange(bytes, 3, bytes.length);
        }
        Charset wide = wideEncoding(bytes);
        if (wide == null) {
            return bytes;
        }
        String text = new String(bytes, wide);
        return (text.startsWith("\uFEFF") ? text.substring(1) : text).getBytes(UTF_8);
    }

    /** Decodes a text file. Bytes that are not UTF-8 become U+FFFD. */
    public static String decode(byte[] bytes) {
        return new String(toUtf8(bytes), UTF_8);
    }

    private static @Nullable Charset wideEncoding(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        if (startsWith(bytes, 0xFF, 0xFE) || startsWith(bytes, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        // Without a mark, UTF-16 shows as ASCII with a zero in every other byte.
        if (bytes.length >= 4 && bytes.length % 2 == 0) {
            if (bytes[0] > 0 && bytes[1] == 0 && bytes[2] > 0 && bytes[3] == 0) {
                return StandardCharsets.UTF_16LE;
            }
            if (bytes[0] == 0 && bytes[1] > 0 && bytes[2] == 0 && bytes[3] > 0) {
                return StandardCharsets.UTF_16BE;
            }
        }
        return null;
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i >= bytes.length || (bytes[i] & 0xFF) != mark[i]) {
                return false;
            }
        }
        return true;
    }
}
