package dev.rille.runtime.color.internal;

/** Arithmetic on colours that are packed as {@code 0xRRGGBBAA}. */
public final class Tints {
    private static final int WHITE = 0xFFFFFFFF;

    private Tints() {}

    /** Multiplies each channel with the tint's. */
    public static int multiply(int rgba, int tint) {
        if (tint == WHITE) {
            return rgba;
        }
        int product = 0;
        for (int shift = 0; shift < Integer.SIZE; shift += 8) {
            product |= ((((rgba >>> shift) & 0xFF) * ((tint >>> shift) & 0xFF) + 127) / 255) << shift;
        }
        return product;
    }

    /** Multiplies the alpha with a share from 0 to 1. */
    public static int fade(int rgba, float share) {
        return (rgba & ~0xFF) | (int) ((rgba & 0xFF) * share + 0.5f);
    }
}
