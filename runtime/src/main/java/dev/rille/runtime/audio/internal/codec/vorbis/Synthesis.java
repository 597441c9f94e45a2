package dev.rille.runtime.audio.internal.codec.vorbis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns the packets of a stream of one or two channels into samples. */
public final class Synthesis {
    /** The reference encoder's codebooks hold under a tenth of this. */
    private static final int MOST_CODEBOOK_NUMBERS = 1 << 22;

    private static final int SIGNATURE_BYTES = 7;

    private final Bits bits = new Bits();
    private final List<Channel> channels;
    private final BlockTransform shortBlocks;
    private final BlockTransform longBlocks;
    private final List<Mode> modes;
    private int previousSize;

    private record Mode(boolean isLong, Mapping mapping) {}

    /** Takes the byte of the first header that has the sizes of blocks, and the third header. */
    public Synthesis(int channelCount, int blockSizes, byte[] setup, int length) {
        int small = blockSizes & 15;
        int large = (blockSizes >> 4) & 15;
        Bits.require(small >= 6 && small <= large && large <= 13, "its blocks have a wrong size");
        shortBlocks = new BlockTransform(1 << small);
        longBlocks = new BlockTransform(1 << large);
        channels = several(channelCount, () -> new Channel(longBlocks.size));
        bits.start(setup, length);
        several(SIGNATURE_BYTES, () -> bits.read(8));
        int[] sizeLeft = {MOST_CODEBOOK_NUMBERS};
        List<Codebook> codebooks = several(bits.read(8) + 1, () -> {
            Codebook book = new Codebook(bits, sizeLeft[0]);
            sizeLeft[0] -= book.size;
            return book;
        });
        // The format keeps room for transforms in time, which it never had.
        several(bits.read(6) + 1, () -> bits.read(16));
        List<Floor> floors = several(bits.read(6) + 1, () -> new Floor(bits, codebooks));
        List<Residue> residues = several(bits.read(6) + 1, () -> new Residue(bits, codebooks));
        List<Mapping> mappings = several(bits.read(6) + 1, () -> new Mapping(bits, channels, floors, residues));
        modes = several(bits.read(6) + 1, () -> {
            boolean isLong = bits.flag();
            Bits.require(bits.read(32) == 0, "a mode is of an unknown kind");
            return new Mode(isLong, bits.choose(8, mappings));
        });
        Bits.require(bits.flag(), "its headers are cut short");
    }

    private static <T> List<T> several(int count, Supplier<T> read) {
        List<T> items = new ArrayList<>();
        while (items.size() < count) {
            items.add(read.get());
        }
        return items;
    }

    /** The most frames that one packet gives. */
    public int mostFrames() {
        return longBlocks.size / 2;
    }

    /** Forgets the last packet, so that the next gives no frames. */
    public void restart() {
        previousSize = 0;
    }

    private @Nullable Mode modeOf(byte[] packet, int length) {
        return length == 0 || bits.start(packet, length).flag()
                ? null
                : bits.choose(Bits.width(modes.size() - 1), modes);
    }

    /** Counts the frames that {@link #decode} would give, with none of its work. Restart before decoding again. */
    public int skip(byte[] packet, int length) {
        Mode mode = modeOf(packet, length);
        return mode == null ? 0 : advance(mode.isLong ? longBlocks.size : shortBlocks.size);
    }

    private int advance(int size) {
        int frames = previousSize == 0 ? 0 : previousSize / 4 + size / 4;
        previousSize = size;
        return frames;
    }

    /** Writes the frames from the middle of the last block to the middle of this one, as pairs, and counts them. */
    public int decode(byte[] packet, int length, float[] stereo) {
        Mode mode = modeOf(packet, length);
        if (mode == null) {
            return 0;
        }
        BlockTransform transform = mode.isLong ? longBlocks : shortBlocks;
        float[] rise = (mode.isLong && bits.flag() ? longBlocks : shortBlocks).slope;
        float[] fall = (mode.isLong && bits.flag() ? longBlocks : shortBlocks).slope;
        int half = transform.size / 2;
        mode.mapping.read(bits, half);
        int tailLength = previousSize / 2;
        int frames = advance(transform.size);
        for (int side = 0; side < channels.size(); side++) {
            Channel channel = channels.get(side);
            transform.inverse(channel.spectrum, channel.block);
            shape(channel.block, 0, 1, half, rise);
            shape(channel.block, transform.size - 1, -1, half, fall);
            for (int i = 0, own = half - frames; i < frames; i++, own++) {
                float sample = (i < tailLength ? channel.tail[i] : 0) + (own >= 0 ? channel.block[own] : 0);
                stereo[2 * i + side] = sample;
                stereo[2 * i + 1] = sample;
            }
            System.arraycopy(channel.block, half, channel.tail, 0, half);
        }
        return frames;
    }

    /** Applies one half of the window, from the block's edge inwards. The slope lies in the middle of that half. */
    private static void shape(float[] block, int edge, int inwards, int half, float[] slope) {
        int silent = (half - slope.length) / 2;
        for (int i = 0; i < silent + slope.length; i++) {
            block[edge + inwards * i] *= i < silent ? 0 : slope[i - silent];
        }
    }
}
