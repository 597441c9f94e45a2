package dev.rille.runtime.audio.internal.codec;

import java.util.stream.IntStream;

/** Reads the bits of a FLAC frame, and keeps its checksum. Past the end of the file all bits are ones. */
final class FlacBits {
    private static final int[] CRC16 =
            IntStream.range(0, 256).map(value -> divide(value << 8, 0x8005)).toArray();

    private final EncodedFile file;
    private long position;
    private long buffer;
    private int buffered;
    private int checksum;

    FlacBits(EncodedFile file) {
        this.file = file;
    }

    /** Takes eight steps of a CRC in 16 bits. */
    private static int divide(int value, int polynomial) {
        int rest = value;
        for (int bit = 0; bit < 8; bit++) {
            rest = ((rest << 1) ^ ((rest & 0x8000) == 0 ? 0 : polynomial)) & 0xFFFF;
        }
        return rest;
    }

    void start(long at) {
        position = at;
        buffered = 0;
        checksum = 0;
    }

    long position() {
        return position;
    }

    private void takeByte() {
        int next = file.at(position++) & 255;
        checksum = ((checksum << 8) & 0xFFFF) ^ CRC16[(checksum >> 8) ^ next];
        buffer = buffer << 8 | next;
        buffered += 8;
    }

    long unsigned(int count) {
        while (buffered < count) {
            takeByte();
        }
        buffered -= count;
        return (buffer >>> buffered) & ((1L << count) - 1);
    }

    long signed(int count) {
        return unsigned(count) << (64 - count) >> (64 - count);
    }

    /** Counts the zeros before the next one, and passes that too. */
    int zeros() {
        int zeros = 0;
        while ((buffer & ((1L << buffered) - 1)) == 0) {
            zeros += buffered;
            buffered = 0;
            takeByte();
        }
        int leading = Long.numberOfLeadingZeros(buffer << (64 - buffered));
        buffered -= leading + 1;
        return zeros + leading;
    }

    boolean isHeaderIntact(long from) {
        int rest = 0;
        for (long at = from; at < position; at++) {
            rest = divide(rest ^ (file.at(at) << 8), 0x0700);
        }
        return rest == 0;
    }

    /** Reads the frame's last two bytes, which are its checksum. */
    boolean isFrameIntact() {
        buffered = 0;
        unsigned(16);
        return checksum == 0 && position <= file.size();
    }
}
