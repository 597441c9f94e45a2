package dev.rille.runtime.audio.internal.device;

import org.jspecify.annotations.Nullable;

/**
 * The effects on a group of sources. A device that lacks an effect plays without it. Both setters are called in each
 * frame, before {@link AudioSource#setMix}. A playing source glides to a new setting, so that it does not click.
 */
public interface AudioBus {
    /** Sets the frequency in hertz that loses 3 dB, or infinity for no filter. Only the buses that have sources use it. */
    void setCutoff(float hertz);

    /** Sets the space whose reverb is added to the filtered sources, or null for none. The wet level is from 0 to 1. */
    void setReverb(@Nullable Acoustics space, float wet);
}
