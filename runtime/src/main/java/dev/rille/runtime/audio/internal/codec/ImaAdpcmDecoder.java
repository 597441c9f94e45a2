package dev.rille.runtime.audio.internal.codec;

/** IMA ADPCM, which is also called DVI. */
final class ImaAdpcmDecoder extends AdpcmDecoder {
    private static final int[] STEPS = {
        7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97,
        107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724, 796,
        876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026, 4428, 4871,
        5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623,
        27086, 29794, 32767
    };

    ImaAdpcmDecoder(EncodedFile file, WavHeader header) {
        super(file, header, new Layout("IMA ADPCM", 4, 1, 4));
    }

    @Override
    void decodeBlock(long at, int channel, short[] samples) {
        long head = at + 4L * channel;
        samples[0] = (short) file.littleEndian(head, 2);
        int stepIndex = file.at(head + 2);
        for (int i = 0; i < samples.length - 1; i++) {
            int code = file.at(head + 4L * channels * (1 + i / 8) + i % 8 / 2) >> (4 * (i & 1));
            stepIndex = Math.max(0, Math.min(STEPS.length - 1, stepIndex));
            int step = STEPS[stepIndex];
            // The standard rounds each term down on its own.
            int change = step / 8 + (code & 1) * (step / 4) + ((code >> 1) & 1) * (step / 2) + ((code >> 2) & 1) * step;
            samples[i + 1] = clip((long) samples[i] + ((code & 8) == 0 ? change : -change));
            stepIndex += (code & 4) == 0 ? -1 : 2 + 2 * (code & 3);
        }
    }
}
