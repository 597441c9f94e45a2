package dev.rille.runtime.audio.internal.codec;

import java.util.stream.IntStream;

/** Microsoft's ADPCM, which predicts a sample from the two before it. */
final class MsAdpcmDecoder extends AdpcmDecoder {
    private static final int[] STANDARD_WEIGHTS = {256, 0, 512, -256, 0, 0, 192, 64, 240, 0, 460, -208, 392, -232};

    /** By the size of a difference, in 256ths. */
    private static final int[] STEP_FACTORS = {230, 230, 230, 230, 307, 409, 512, 614, 768};

    private static final int SMALLEST_STEP = 16;
    private static final int LARGEST_STEP = Integer.MAX_VALUE / 768;

    /** Pairs, in 256ths. Each block chooses one. */
    private final int[] weights;

    MsAdpcmDecoder(EncodedFile file, WavHeader header) {
        super(file, header, new Layout("MS ADPCM", 7, 2, 0));
        int pairs = (int) Math.min(file.littleEndian(header.settings + 2, 2), (header.settingsBytes - 4) / 4);
        weights = pairs <= 0
                ? STANDARD_WEIGHTS
                : IntStream.range(0, 2 * pairs)
                        .map(i -> signed(header.settings + 4 + 2L * i))
                        .toArray();
    }

    private short signed(long at) {
        return (short) file.littleEndian(at, 2);
    }

    @Override
    void decodeBlock(long at, int channel, short[] samples) {
        int pair = file.at(at + channel);
        if (pair < 0 || 2 * pair >= weights.length) {
            throw file.fault("the ADPCM block at byte " + at + " is damaged");
        }
        long fields = at + channels + 2L * channel;
        int step = signed(fields);
        samples[1] = signed(fields + 2L * channels);
        samples[0] = signed(fields + 4L * channels);
        for (int i = 2; i < samples.length; i++) {
            int nibble = (i - 2) * channels + channel;
            int difference = file.at(at + 7L * channels + nibble / 2) << (24 + 4 * (nibble & 1)) >> 28;
            long predicted =
                    ((long) samples[i - 1] * weights[2 * pair] + (long) samples[i - 2] * weights[2 * pair + 1]) >> 8;
            samples[i] = clip(predicted + (long) difference * step);
            step = Math.max(SMALLEST_STEP, Math.min(LARGEST_STEP, (step * STEP_FACTORS[Math.abs(difference)]) >> 8));
        }
    }
}
