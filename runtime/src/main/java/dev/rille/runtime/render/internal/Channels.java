package dev.rille.runtime.render.internal;

final class Channels {
    private Channels() {}

    /** Red, green, blue or alpha of {@code 0xRRGGBBAA}, from 0 to 1. */
    static float of(int rgba, int index) {
        return ((rgba >>> (24 - 8 * index)) & 0xFF) / 255f;
    }
}
