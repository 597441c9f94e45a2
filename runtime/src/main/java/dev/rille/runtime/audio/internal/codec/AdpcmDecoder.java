package dev.rille.runtime.audio.internal.codec;

/** WAV in blocks of four-bit differences. Each block starts afresh, so a seek decodes one block. */
abstract class AdpcmDecoder extends Decoder {
    private final WavHeader header;
    private final int blockFrames;

    /** The samples of each channel. */
    private final short[][] block;

    private long blockIndex = -1;

    /**
     * How a block is laid out for one channel.
     *
     * @param headFrames the samples that the block's head holds as they are
     * @param groupBytes how many bytes of differences come before those of the other channel, or 0 if each nibble does
     */
    record Layout(String name, int headBytes, int headFrames, int groupBytes) {
        int framesIn(long bytes, int channels) {
            int body = (int) bytes - headBytes * channels;
            int whole = groupBytes == 0 || channels == 1 ? body : body - body % (groupBytes * channels);
            return body < 0 ? 0 : headFrames + 2 * whole / channels;
        }
    }

    AdpcmDecoder(EncodedFile file, WavHeader header, Layout layout) {
        super(file);
        this.header = header;
        setFormat(header.channels, header.rate);
        if (header.bits == 2 || header.bits == 3 || header.bits == 5) {
            throw file.unsupported("a WAV file in " + header.bits + "-bit " + layout.name);
        }
        int room = layout.framesIn(header.blockBytes, channels);
        if (room == 0) {
            throw file.fault("the WAV header is damaged: a block has " + header.blockBytes + " bytes");
        }
        int stated = header.settingsBytes < 2 ? 0 : (int) file.littleEndian(header.settings, 2);
        blockFrames = stated >= layout.headFrames ? Math.min(stated, room) : room;
        block = new short[channels][blockFrames];
        frames = header.dataBytes / header.blockBytes * blockFrames
                + Math.min(blockFrames, layout.framesIn(header.dataBytes % header.blockBytes, channels));
        // The stated length cuts off the padding of the last block. Some programs state a wrong one.
        if (header.statedFrames > Math.max(0, frames - blockFrames) && header.statedFrames < frames) {
            frames = header.statedFrames;
        }
    }

    /** Fills the array with one channel of the block at a position in the file. */
    abstract void decodeBlock(long at, int channel, short[] samples);

    static short clip(long sample) {
        return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, sample));
    }

    @Override
    final int decode(long first, int count, float[] stereo, int offset) {
        long wanted = first / blockFrames;
        if (wanted != blockIndex) {
            blockIndex = -1;
            for (int channel = 0; channel < channels; channel++) {
                decodeBlock(header.data + wanted * header.blockBytes, channel, block[channel]);
            }
            blockIndex = wanted;
        }
        int from = (int) (first % blockFrames);
        int taken = Math.min(count, blockFrames - from);
        for (int i = 0; i < taken; i++) {
            stereo[offset + 2 * i] = block[0][from + i] / 32768f;
            stereo[offset + 2 * i + 1] = block[channels - 1][from + i] / 32768f;
        }
        return taken;
    }
}
