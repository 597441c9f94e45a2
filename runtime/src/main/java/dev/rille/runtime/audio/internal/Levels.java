package dev.rille.runtime.audio.internal;

import dev.rille.runtime.error.internal.Check;

/** The ranges of volume, pitch and pan. */
final class Levels {
    static final float MAX_VOLUME = 100;
    static final float MIN_PITCH = 0.01f;
    static final float MAX_PITCH = 10;

    private Levels() {}

    static float volume(float volume) {
        return Check.range("volume", volume, 0, MAX_VOLUME);
    }

    static float pitch(float pitch) {
        return Check.range("pitch", pitch, MIN_PITCH, MAX_PITCH);
    }

    static float pan(float pan) {
        return Check.range("pan", pan, -1, 1);
    }

    static float fade(float seconds) {
        return Check.range("fade", seconds, 0, 3600);
    }
}
