package dev.rille.runtime.particle.internal;

/**
 * SplitMix64. Each particle has a key of its own, from which all its numbers follow. So it is the same particle at any
 * frame rate, and whichever others were skipped.
 */
final class Dice {
    private static final long STEP = 0x9E3779B97F4A7C15L;

    private long state;

    /** Derives the key of one of a parent's children. */
    static long key(long parent, long child) {
        return mix(parent + (child + 1) * STEP);
    }

    private static long mix(long bits) {
        long mixed = (bits ^ (bits >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    void seed(long key) {
        state = key;
    }

    /** A number from 0 up to, but not including, 1. */
    float next() {
        state += STEP;
        return (mix(state) >>> 40) * 0x1p-24f;
    }

    int below(int count) {
        return (int) ((double) next() * count);
    }
}
