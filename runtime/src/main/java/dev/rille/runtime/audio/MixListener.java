package dev.rille.runtime.audio;

/** Receives the mix in place of a sound card. */
@FunctionalInterface
public interface MixListener {
    /** Sample frames per second. */
    int SAMPLE_RATE = 44100;

    /** Takes the next {@code frames} pairs of left and right samples. The array is reused. */
    void onMix(short[] samples, int frames);
}
