package dev.rille.runtime.desktop.internal.openal;

import static org.lwjgl.openal.EXTEfx.*;

import dev.rille.runtime.audio.internal.device.Acoustics;
import dev.rille.runtime.audio.internal.device.AudioBus;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A bus's effects, through EFX. OpenAL has no buses, so each source takes these settings through its {@link OpenAlRoute}.
 * Nothing is created before its first use, and all of it ends with the context.
 */
final class OpenAlBus implements AudioBus {
    /** Where OpenAL's low-pass filter has the gain that it is given. */
    private static final double REFERENCE_HERTZ = 5000;

    /** OpenAL smooths a change of the filter over only 6 ms, so a large one clicks. This spreads it over some frames. */
    private static final double GLIDE_PER_SECOND = 7;

    private static final double MOST_GLIDE = 0.2;
    private static final float REVERB_GAIN = 0.5f;

    private final boolean hasEfx;
    private final int deviceRate;
    private final LongSupplier mixerClock;
    private long mixedUntil;
    private float glide;
    private float cutoff = Float.POSITIVE_INFINITY;
    private float trebleGain = 1;
    private int filter;
    private int effect;
    private int slot;
    private @Nullable Acoustics space;
    private float slotGain = 1;

    OpenAlBus(boolean hasEfx, int deviceRate, LongSupplier mixerClock) {
        this.mixerClock = mixerClock;
        this.hasEfx = hasEfx;
        this.deviceRate = deviceRate;
    }

    @Override
    public void setCutoff(float hertz) {
        if (hasEfx && hertz != cutoff) {
            cutoff = hertz;
            trebleGain = hertz < deviceRate / 2.0 ? gainFor(hertz) : 1;
        }
        if (filter != 0 || trebleGain != 1) {
            long now = mixerClock.getAsLong();
            glide = (float) Math.min(MOST_GLIDE, GLIDE_PER_SECOND * (double) (now - mixedUntil) / 1e9);
            mixedUntil = now;
        }
    }

    /**
     * OpenAL's filter is a shelf at a fixed frequency, with only a gain g to set. At w times that frequency, it passes
     * g²(1 + g²w⁴) / (g² + w⁴) of the power. This finds the g for which that is a half.
     */
    private float gainFor(float hertz) {
        double w = Math.tan(Math.PI * hertz / deviceRate)
                / Math.tan(Math.PI * Math.min(0.49, REFERENCE_HERTZ / deviceRate));
        double w4 = Math.pow(w, 4);
        return (float) Math.sqrt(2 * w4 / (1 + Math.sqrt(1 + 8 * w4 * w4)));
    }

    /** The gain that gives the cutoff, or 1 for no filter. */
    float trebleGain() {
        return trebleGain;
    }

    /** How far a playing source's gain may move in this frame. It is 0 if nothing was mixed since the last. */
    float glide() {
        return glide;
    }

    /** Returns a filter for a source to copy at once. */
    int filterWith(float gain) {
        if (gain == 1) {
            return AL_FILTER_NULL;
        }
        if (filter == 0) {
            filter = alGenFilters();
            alFilteri(filter, AL_FILTER_TYPE, AL_FILTER_LOWPASS);
        }
        alFilterf(filter, AL_LOWPASS_GAINHF, gain);
        return filter;
    }

    /** A reverb that is turned off stays in its slot, because a slot fades its gain but cuts its effect. */
    @Override
    public void setReverb(@Nullable Acoustics wanted, float wet) {
        if (hasEfx && wanted != null && !wanted.equals(space)) {
            load(wanted);
        }
        float gain = wanted == null ? 0 : wet;
        if (slot != 0 && gain != slotGain) {
            slotGain = gain;
            alAuxiliaryEffectSlotf(slot, AL_EFFECTSLOT_GAIN, gain);
        }
    }

    private void load(Acoustics wanted) {
        if (slot == 0) {
            slot = alGenAuxiliaryEffectSlots();
            effect = alGenEffects();
            alEffecti(effect, AL_EFFECT_TYPE, AL_EFFECT_REVERB);
            alEffectf(effect, AL_REVERB_GAIN, REVERB_GAIN);
            alEffectf(effect, AL_REVERB_REFLECTIONS_GAIN, 0.3f);
            alEffecti(effect, AL_REVERB_DECAY_HFLIMIT, 0);
        }
        space = wanted;
        alEffectf(effect, AL_REVERB_DECAY_TIME, wanted.decay());
        alEffectf(effect, AL_REVERB_DECAY_HFRATIO, wanted.trebleDecay());
        alEffectf(effect, AL_REVERB_REFLECTIONS_DELAY, wanted.delay());
        alAuxiliaryEffectSloti(slot, AL_EFFECTSLOT_EFFECT, effect);
    }

    /** The reverb's slot, or 0 if the bus never had a reverb. */
    int slot() {
        return slot;
    }
}
