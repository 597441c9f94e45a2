package dev.rille.runtime.audio.internal.codec;

/** A FLAC file as a series of frames, among which it seeks by bisection. */
final class FlacDecoder extends Decoder {
    private static final int LINEAR_SEARCH_BYTES = 1 << 15;
    /** More than the largest frame: 65,535 pairs of 32 bits. */
    private static final int MAX_FRAME_BYTES = 1 << 20;
    /** Each false start costs the decoding of a frame. */
    private static final int MAX_FALSE_STARTS = 64;

    private final long firstFrame;
    private final FlacFrame frame;
    private final float scale;

    FlacDecoder(EncodedFile file, long start) {
        super(file);
        long info = file.bigEndian(start + 18, 8);
        setFormat((int) ((info >> 41) & 7) + 1, info >>> 44);
        int depth = (int) ((info >> 36) & 31) + 1;
        scale = 1f / (1L << (depth - 1));
        frame = new FlacFrame(file, channels, depth, (int) file.bigEndian(start + 10, 2));
        long at = start + 4;
        for (boolean last = false; !last; at += 4 + file.bigEndian(at + 1, 3)) {
            last = (file.at(at) & 128) != 0;
        }
        firstFrame = at;
        frames = info & 0xF_FFFF_FFFFL;
        if (frames == 0) {
            // An encoder that writes to a pipe leaves the length out.
            for (long next = Math.max(firstFrame, file.size() - MAX_FRAME_BYTES); find(next) >= 0; next = frame.end) {
                frames = frame.first + frame.count;
            }
        }
    }

    /** Reads the first frame at or after a position, and returns where it starts, or -1. */
    private long find(long from) {
        int falseStarts = 0;
        for (long at = from;
                at < Math.min(file.size(), from + MAX_FRAME_BYTES) && falseStarts < MAX_FALSE_STARTS;
                at++) {
            if (frame.readHeader(at)) {
                if (frame.read(at)) {
                    return at;
                }
                falseStarts++;
            }
        }
        return -1;
    }

    private long positionBefore(long sample) {
        long low = firstFrame;
        long high = sample == 0 ? low : file.size();
        while (high - low > LINEAR_SEARCH_BYTES) {
            long middle = low + (high - low) / 2;
            long found = find(middle);
            if (found >= 0 && frame.first <= sample) {
                low = found;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private boolean holds(long sample) {
        return sample >= frame.first && sample < frame.first + frame.count;
    }

    @Override
    int decode(long first, int count, float[] stereo, int offset) {
        if (!holds(first)) {
            long at = frame.count > 0 && first == frame.first + frame.count ? frame.end : positionBefore(first);
            while (frame.read(at) && frame.first + frame.count <= first) {
                at = frame.end;
            }
        }
        if (!holds(first)) {
            return 0;
        }
        int from = (int) (first - frame.first);
        int taken = Math.min(count, frame.count - from);
        for (int i = 0; i < taken; i++) {
            stereo[offset + 2 * i] = frame.samples[0][from + i] * scale;
            stereo[offset + 2 * i + 1] = frame.samples[channels - 1][from + i] * scale;
        }
        return taken;
    }
}
