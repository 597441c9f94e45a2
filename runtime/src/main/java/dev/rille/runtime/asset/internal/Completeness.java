package dev.rille.runtime.asset.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Tells a file that is still being written from a whole one, for the formats whose decoders would accept the part. At
 * first load a part is better than nothing; on a reload the old asset is better than a part.
 */
final class Completeness {
    private static final int JPEG_END = 0xFFD9;
    private static final int JPEG_SCAN = 0xFFDA;

    private Completeness() {}

    static boolean isCutShort(byte[] file) {
        if (file.length < 18) {
            return false;
        }
        ByteBuffer big = ByteBuffer.wrap(file);
        ByteBuffer little = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        String magic = new String(file, 0, 4, ISO_8859_1);
        if (magic.equals("RIFF")) {
            // A program that writes to a pipe leaves a huge length in place of the real one.
            return little.getInt(4) < 0x7FFF_0000 && little.getInt(4) > file.length - 7;
        }
        if (magic.startsWith("BM")) {
            return little.getInt(2) > file.length;
        }
        if (magic.startsWith("\u00FF\u00D8\u00FF")) {
            return isJpegCutShort(big);
        }
        if (magic.equals("OTTO") || magic.equals("\0\1\0\0")) {
            return isFontCutShort(big);
        }
        if (magic.equals("GIF8")) {
            return isGifCutShort(file);
        }
        boolean plainTga = file[1] == 0 && file[2] == 2 && little.getInt(3) == 0 && (file[16] == 24 || file[16] == 32);
        return plainTga && 18L + (long) little.getChar(12) * little.getChar(14) * (file[16] / 8) > file.length;
    }

    /** A thumbnail before the picture has an end marker of its own, and a phone may put a video after the picture. */
    private static boolean isJpegCutShort(ByteBuffer file) {
        int at = 2;
        while (at + 4 <= file.limit() && file.getChar(at) != JPEG_SCAN) {
            boolean isSegment = file.get(at) == -1 && file.get(at + 1) != -1;
            at += isSegment ? 2 + file.getChar(at + 2) : 1;
        }
        while (at + 2 <= file.limit() && file.getChar(at) != JPEG_END) {
            at++;
        }
        return at + 2 > file.limit();
    }

    /** Walks the blocks to the end marker, since padding may follow it. */
    private static boolean isGifCutShort(byte[] file) {
        int at = 13 + gifPaletteBytes(file[10]);
        while (at < file.length && file[at] != ';') {
            boolean isPicture = file[at] == ',' && at + 9 < file.length;
            at += isPicture ? 11 + gifPaletteBytes(file[at + 9]) : 2;
            while (at < file.length && file[at] != 0) {
                at += 1 + (file[at] & 255);
            }
            at++;
        }
        return at >= file.length;
    }

    private static int gifPaletteBytes(byte flags) {
        return flags < 0 ? 6 << (flags & 7) : 0;
    }

    private static boolean isFontCutShort(ByteBuffer file) {
        for (int table = 0, at = 12; table < file.getChar(4); table++, at += 16) {
            if (at + 16 > file.limit() || (long) file.getInt(at + 8) + file.getInt(at + 12) > file.limit()) {
                return true;
            }
        }
        return false;
    }
}
