package dev.rille.runtime.audio.internal;

/** Decoded sound: one or two interleaved channels, from -1 to 1. */
public final class Samples {
    private final int channels;
    private final int rate;
    private final float[] values;

    Samples(int channels, int rate, float[] values) {
        this.channels = channels;
        this.rate = rate;
        this.values = values;
    }

    int rate() {
        return rate;
    }

    int frames() {
        return values.length / channels;
    }

    /** Mono goes to both sides, so that it plays at the same level as stereo. */
    float[] asStereo() {
        if (channels == 2) {
            return values;
        }
        float[] stereo = new float[values.length * 2];
        for (int i = 0; i < stereo.length; i++) {
            stereo[i] = values[i / 2];
        }
        return stereo;
    }
}
