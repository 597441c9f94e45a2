package dev.rille.runtime.frame.internal;

/** Takes the commands for the effects of a bus. A bus and a reverb are the ordinals of {@code Bus} and {@code Reverb}. */
public interface BusEffectSink {
    void setBusLowPass(int bus, float cutoff, float fade);

    void setBusReverb(int bus, int reverb, float wet);
}
