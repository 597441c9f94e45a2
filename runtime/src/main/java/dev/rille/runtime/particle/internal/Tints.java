package dev.rille.runtime.particle.internal;

/** Arithmetic on colours that are packed as {@code 0xRRGGBBAA}. */
public final class Tints {
    static final int WHITE = -1;

    private Tints() {}

    public static int multiply(int a, int b) {
        if (a == WHITE || b == WHITE) {
            return a & b;
        }
        return product(a, b, 24) | product(a, b, 16) | product(a, b, 8) | product(a, b, 0);
    }

    /** Divides by 255 and rounds, with no division. */
    private static int product(int a, int b, int shift) {
        return (((a >>> shift & 255) * (b >>> shift & 255) + 128) * 257 >>> 16) << shift;
    }

    static int blend(int from, int to, double share) {
        int blended = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            blended |= (int) ((from >>> shift & 255) * (1 - share) + (to >>> shift & 255) * share + 0.5) << shift;
        }
        return blended;
    }
}
