package dev.rille.runtime.audio.internal.codec;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/** The packets of one stream in an Ogg file. Its pages are listed at the start, and checked as they are read. */
final class OggPackets {
    private static final int HEADER_BYTES = 27;
    private static final int CHECKSUM_AT = 22;
    private static final int CONTINUED = 1;
    private static final int LAST_PAGE = 4;
    private static final int FULL_SEGMENT = 255;

    /** A comment may hold cover art. */
    private static final int LONGEST_PACKET = 64 << 20;

    /** The last packet that was read, which is {@link #length} bytes long. */
    byte[] packet = new byte[4096];

    int length;

    private final EncodedFile file;
    private final List<Page> pages = new ArrayList<>();
    private final byte[] bytes = new byte[HEADER_BYTES + 255 * 256];
    private final byte[] mirrored = new byte[bytes.length];
    private int page = -1;
    private int segments;
    private int segment;
    private int position;

    /** The granule is the number of frames up to the last packet that ends on the page, or -1 if none does. */
    private record Page(long start, int length, long granule, boolean continued) {}

    /** Takes the first stream whose first packet has a signature. If there is none, there are no pages. */
    OggPackets(EncodedFile file, long start, String signature) {
        this.file = file;
        long serial = -1;
        boolean last = false;
        for (long at = start; !last && at < file.size(); ) {
            int flags = file.at(at + 5);
            boolean isPage = file.has(at, "OggS");
            if (serial < 0 && !isPage) {
                return;
            }
            if (serial < 0 && file.has(at + HEADER_BYTES + file.at(at + HEADER_BYTES - 1), signature)) {
                serial = file.littleEndian(at + 14, 4);
            }
            boolean isOurs = file.littleEndian(at + 14, 4) == serial;
            Page found = new Page(at, pageLength(at), file.littleEndian(at + 6, 8), (flags & CONTINUED) != 0);
            if (!isPage || at + found.length > file.size()) {
                throw file.fault(isPage ? "the file is cut short" : "the Ogg page at byte " + at + " is damaged");
            }
            if (isOurs) {
                pages.add(found);
                last = (flags & LAST_PAGE) != 0;
            }
            at += found.length;
        }
    }

    private int pageLength(long at) {
        int count = file.at(at + HEADER_BYTES - 1) & 255;
        int sum = HEADER_BYTES + count;
        for (int i = 0; i < count; i++) {
            sum += file.at(at + HEADER_BYTES + i) & 255;
        }
        return sum;
    }

    int pageCount() {
        return pages.size();
    }

    /** The page on which the last packet ended. */
    int page() {
        return page;
    }

    long granule(int index) {
        return pages.get(index).granule;
    }

    /** Tells whether no other packet ends on the page after the one that was read. */
    boolean endedPage() {
        for (int later = segment; later < segments; later++) {
            if ((bytes[HEADER_BYTES + later] & 255) < FULL_SEGMENT) {
                return false;
            }
        }
        return true;
    }

    /** Goes to the first packet that starts on a page. */
    void seek(int index) {
        page = index - 1;
        segment = segments;
        if (index < pages.size() && pages.get(index).continued) {
            next();
        }
    }

    /** Returns false when there are no more. */
    boolean next() {
        length = 0;
        for (int piece = FULL_SEGMENT; piece == FULL_SEGMENT; ) {
            while (segment == segments) {
                if (page + 1 == pages.size()) {
                    return false;
                }
                load(pages.get(++page));
            }
            piece = bytes[HEADER_BYTES + segment++] & 255;
            if (length + piece > LONGEST_PACKET) {
                throw file.fault("an Ogg packet is longer than " + (LONGEST_PACKET >> 20) + " MB");
            }
            packet = length + piece > packet.length ? Arrays.copyOf(packet, 2 * packet.length) : packet;
            System.arraycopy(bytes, position, packet, length, piece);
            position += piece;
            length += piece;
        }
        return true;
    }

    private void load(Page next) {
        segments = 0;
        segment = 0;
        ByteBuffer whole = ByteBuffer.wrap(bytes, 0, next.length).order(ByteOrder.LITTLE_ENDIAN);
        file.copy(next.start, whole);
        if (checksum(next.length) != whole.getInt(CHECKSUM_AT)) {
            throw file.fault("the Ogg page at byte " + next.start + " is damaged");
        }
        segments = bytes[HEADER_BYTES - 1] & 255;
        position = HEADER_BYTES + segments;
    }

    /** Ogg's CRC is zip's with each byte mirrored and no inversions, and the JDK computes zip's in hardware. */
    private int checksum(int count) {
        for (int i = 0; i < count; i++) {
            mirrored[i] = (byte) ((Integer.reverse(bytes[i]) >>> 24) ^ (i < 4 ? 255 : 0));
        }
        Arrays.fill(mirrored, CHECKSUM_AT, CHECKSUM_AT + 4, (byte) 0);
        CRC32 crc = new CRC32();
        crc.update(mirrored, 0, count);
        return Integer.reverse(~(int) crc.getValue());
    }
}
