package dev.rille.runtime.audio.internal;

import dev.rille.runtime.audio.internal.device.AudioSource;
import dev.rille.runtime.error.internal.Check;

/** Clamps volumes, pitches, pans and fades to their ranges. */
final class Levels {
    static final float MAX_VOLUME = AudioSource.MAX_GAIN;
    static final float MIN_PITCH = 0.01f;
    static final float MAX_PITCH = 10;

    private Levels() {}

    static float volume(float volume) {
        return Check.level("volume", volume, 0, MAX_VOLUME);
    }

    static float pitch(float pitch) {
        return Check.level("pitch", pitch, MIN_PITCH, MAX_PITCH);
    }

    static float pan(float pan) {
        return Check.level("pan", pan, -1, 1);
    }

    static float fade(float seconds) {
        return Check.level("fade", seconds, 0, 3600);
    }
}
