package dev.rille.runtime.audio.internal.codec.vorbis;

/** The inverse MDCT of one size of block, through a complex FFT of a quarter of that size, and its window's slope. */
final class BlockTransform {
    final int size;

    /** Rises from 0 to 1 over half a block. */
    final float[] slope;

    /** Half a turn, in twice as many steps as a block has samples. */
    private final float[] cos;

    private final float[] sin;
    private final float[] real;
    private final float[] imaginary;

    BlockTransform(int size) {
        this.size = size;
        slope = new float[size / 2];
        for (int i = 0; i < slope.length; i++) {
            double rise = Math.sin((i + 0.5) / size * Math.PI);
            slope[i] = (float) Math.sin(Math.PI / 2 * rise * rise);
        }
        cos = new float[2 * size];
        sin = new float[2 * size];
        for (int i = 0; i < cos.length; i++) {
            cos[i] = (float) Math.cos(Math.PI * i / cos.length);
            sin[i] = (float) Math.sin(Math.PI * i / cos.length);
        }
        real = new float[size / 4];
        imaginary = new float[size / 4];
    }

    /** Turns half a block of spectrum, which is overwritten, into a block of samples. */
    void inverse(float[] spectrum, float[] block) {
        int half = size / 2;
        int quarter = size / 4;
        int shift = Integer.numberOfLeadingZeros(quarter) + 1;
        for (int n = 0; n < quarter; n++) {
            int at = Integer.reverse(n) >>> shift;
            float even = spectrum[2 * n];
            float odd = spectrum[half - 1 - 2 * n];
            real[at] = even * cos[4 * n + 1] + odd * sin[4 * n + 1];
            imaginary[at] = odd * cos[4 * n + 1] - even * sin[4 * n + 1];
        }
        butterflies();
        for (int k = 0; k < quarter; k++) {
            spectrum[2 * k] = real[k] * cos[4 * k] + imaginary[k] * sin[4 * k];
            spectrum[half - 1 - 2 * k] = real[k] * sin[4 * k] - imaginary[k] * cos[4 * k];
        }
        // That was a DCT-IV, of which the block is a shifted and mirrored copy.
        for (int n = 0; n < quarter; n++) {
            block[n] = spectrum[quarter + n];
            block[half - 1 - n] = -spectrum[quarter + n];
            block[half + quarter - 1 - n] = -spectrum[n];
            block[half + quarter + n] = -spectrum[n];
        }
    }

    private void butterflies() {
        for (int span = 1; span < real.length; span *= 2) {
            for (int k = 0, step = cos.length / span; k < span; k++) {
                float c = cos[k * step];
                float s = sin[k * step];
                for (int a = k, b = k + span; b < real.length; a += 2 * span, b += 2 * span) {
                    float re = real[b] * c + imaginary[b] * s;
                    float im = imaginary[b] * c - real[b] * s;
                    real[b] = real[a] - re;
                    imaginary[b] = imaginary[a] - im;
                    real[a] += re;
                    imaginary[a] += im;
                }
            }
        }
    }
}
