package dev.rille.runtime.audio.internal.codec;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Enumeration;

/** Where the frames of an MP3 file lie, and what its first says of the encoder. */
final class Mp3Index {
    private static final int[] RATES = {44100, 48000, 32000};
    private static final int[] KILOBITS_MPEG1 = {0, 32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 0};
    private static final int[] KILOBITS_MPEG2 = {0, 8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160, 0};
    /** The sync word, the version, the layer and the rate, which stay the same through a file. */
    private static final int FIXED_BITS = 0xFFFE0C00;

    private static final int MAX_JUNK_BYTES = 1 << 16;

    final int rate;
    final int channels;
    final int samplesPerFrame;
    int count;
    int encoderDelay;
    int encoderPadding;
    private final EncodedFile file;
    private final long end;
    private long[] offsets = new long[1024];

    Mp3Index(EncodedFile file, long start, long end) {
        this.file = file;
        this.end = end;
        long at = synchronize(start);
        if (at < 0) {
            throw file.refusal(start, "not a WAV, Ogg Vorbis, MP3 or FLAC file");
        }
        int first = header(at);
        rate = rate(first);
        channels = channels(first);
        samplesPerFrame = isMpeg1(first) ? 1152 : 576;
        long tag = at + 4 + (isMpeg1(first) ? 2 + 15 * channels : 1 + 8 * channels);
        long declared = 0;
        if (file.has(tag, "Xing") || file.has(tag, "Info")) {
            declared = readInfo(tag);
            at += length(first);
        }
        while (at >= 0) {
            int header = header(at);
            if (length(header) == 0 || !isAlike(first, header) || at + length(header) > end) {
                at = synchronize(at + 1);
                continue;
            }
            offsets = count < offsets.length ? offsets : Arrays.copyOf(offsets, 2 * count);
            offsets[count++] = at;
            at += length(header);
        }
        if (count < declared - 1) {
            throw file.fault("the file is cut short or damaged: it has " + count + " of its " + declared + " frames");
        }
    }

    /** Returns the number of frames that the tag declares, or 0. */
    private long readInfo(long tag) {
        int flags = file.at(tag + 7);
        long encoder = tag + 8 + 4L * Integer.bitCount(flags & 11) + ((flags & 4) == 0 ? 0 : 100);
        if (file.has(encoder, "LAME") || file.has(encoder, "Lav")) {
            encoderDelay = (int) file.bigEndian(encoder + 21, 3) >> 12;
            encoderPadding = (int) file.bigEndian(encoder + 21, 3) & 4095;
        }
        return (flags & 1) == 0 ? 0 : file.bigEndian(tag + 8, 4);
    }

    /** Finds three frames in a row, or fewer that end the file, or else returns -1. */
    private long synchronize(long from) {
        for (long at = from; at < Math.min(end, from + MAX_JUNK_BYTES); at++) {
            int first = header(at);
            long next = at;
            int found = 0;
            while (found < 3 && length(header(next)) > 0 && isAlike(first, header(next))) {
                next += length(header(next));
                found++;
            }
            if (found == 3 || (found > 0 && next == end)) {
                return at;
            }
        }
        return -1;
    }

    private int header(long at) {
        return (int) file.bigEndian(at, 4);
    }

    private static boolean isAlike(int first, int second) {
        return ((first ^ second) & FIXED_BITS) == 0 && channels(first) == channels(second);
    }

    private static boolean isMpeg1(int header) {
        return ((header >> 19) & 3) == 3;
    }

    private static int channels(int header) {
        return ((header >> 6) & 3) == 3 ? 1 : 2;
    }

    private static int rate(int header) {
        return RATES[(header >> 10) & 3] / (isMpeg1(header) ? 1 : ((header >> 19) & 3) == 2 ? 2 : 4);
    }

    /** The bytes in a layer III frame, or 0 if this is not the header of one. */
    private static int length(int header) {
        int kilobits = (isMpeg1(header) ? KILOBITS_MPEG1 : KILOBITS_MPEG2)[(header >> 12) & 15];
        if ((header & 0xFFE60000) != 0xFFE20000
                || ((header >> 19) & 3) == 1
                || ((header >> 10) & 3) == 3
                || kilobits == 0) {
            return 0;
        }
        return (isMpeg1(header) ? 144_000 : 72_000) * kilobits / rate(header) + ((header >> 9) & 1);
    }

    long offset(int frame) {
        return offsets[frame];
    }

    /** The frames alone, without the tags and junk between them. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream takes nothing else.
    InputStream framesFrom(int first) {
        return new SequenceInputStream(new Enumeration<InputStream>() {
            private int next = first;

            @Override
            public boolean hasMoreElements() {
                return next < count;
            }

            @Override
            public InputStream nextElement() {
                ByteBuffer frame = ByteBuffer.allocate(length(header(offsets[next])));
                file.copy(offsets[next++], frame);
                return new ByteArrayInputStream(frame.array());
            }
        });
    }
}
