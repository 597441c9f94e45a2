package dev.rille.runtime.audio;

/**
 * The low-pass filter and the reverb of each bus. Both are off by default. A change takes effect in the audio phase,
 * also for what is already playing.
 */
public interface BusEffects {
    /** A cutoff of this many hertz, or more, turns the filter off. */
    float NO_CUTOFF = 20_000;

    /**
     * Muffles a bus. If the master bus has a cutoff too, the lower one applies.
     *
     * @param cutoff the frequency in hertz that loses 3 dB, clamped to at least 200
     * @param fade the seconds that it takes to get there, which may be 0
     */
    void setLowPass(Bus bus, float cutoff, float fade);

    /** Adds reverb to a bus. The wet level is the reverb's volume, clamped to the range from 0 to 1. */
    void setReverb(Bus bus, Reverb reverb, float wet);
}
