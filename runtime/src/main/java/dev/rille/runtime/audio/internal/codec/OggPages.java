package dev.rille.runtime.audio.internal.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Checks the pages of an Ogg file. */
final class OggPages {
    private static final int CAPTURE_PATTERN = 0x5367674F;
    private static final int HEADER_BYTES = 27;
    private static final int CHECKSUM_AT = 22;
    private static final int LAST_PAGE = 4;

    private static final byte[] MIRRORED = new byte[256];

    static {
        for (int i = 0; i < MIRRORED.length; i++) {
            MIRRORED[i] = (byte) (Integer.reverse(i) >>> 24);
        }
    }

    private OggPages() {}

    /** Ends the buffer after the first stream, all of whose pages are whole. */
    static void keepFirstStream(ByteBuffer pages, EncodedFile file) {
        pages.order(ByteOrder.LITTLE_ENDIAN);
        byte[] page = new byte[HEADER_BYTES + 255 * 256];
        int at = 0;
        for (boolean last = false; !last && at < pages.limit(); ) {
            int length = length(pages, at);
            if (at + length > pages.limit()) {
                throw file.fault("the file is cut short");
            }
            pages.get(at, page, 0, length);
            if (pages.getInt(at) != CAPTURE_PATTERN || checksum(page, length) != pages.getInt(at + CHECKSUM_AT)) {
                throw file.fault("the Ogg page at byte " + at + " is damaged");
            }
            last = (pages.get(at + 5) & LAST_PAGE) != 0;
            at += length;
        }
        pages.limit(at);
    }

    private static int length(ByteBuffer pages, int at) {
        int segments = at + HEADER_BYTES <= pages.limit() ? pages.get(at + HEADER_BYTES - 1) & 255 : 0;
        int length = HEADER_BYTES + segments;
        for (int i = at + HEADER_BYTES; i < Math.min(pages.limit(), at + HEADER_BYTES + segments); i++) {
            length += pages.get(i) & 255;
        }
        return length;
    }

    /** Ogg's CRC is zip's with each byte mirrored and no inversions, and the JDK computes zip's in hardware. */
    private static int checksum(byte[] page, int length) {
        for (int i = 0; i < length; i++) {
            page[i] = MIRRORED[page[i] & 255];
        }
        Arrays.fill(page, CHECKSUM_AT, CHECKSUM_AT + 4, (byte) 0);
        for (int i = 0; i < 4; i++) {
            page[i] = (byte) ~page[i];
        }
        CRC32 crc = new CRC32();
        crc.update(page, 0, length);
        return Integer.reverse(~(int) crc.getValue());
    }
}
