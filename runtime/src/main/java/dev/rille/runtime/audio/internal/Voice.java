package dev.rille.runtime.audio.internal;

import dev.rille.runtime.audio.internal.device.SoundSource;
import dev.rille.runtime.camera.CameraView;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** One playing of a sound. It runs on the frames' time, with or without a device, so that a replay sees it end alike. */
final class Voice {
    final Sound sound;
    final Vector3f place = new Vector3f();
    /** Above 0 if the voice has a place. */
    float radius;

    float volume;
    float ownPitch;
    float pan;
    float distanceGain = 1;
    double position;
    boolean paused;
    /** Whether it was stopped before its end. */
    boolean cut;

    @Nullable
    SoundSource source;

    Voice(Sound sound) {
        this.sound = sound;
    }

    float pitch() {
        return Math.max(Levels.MIN_PITCH, Math.min(Levels.MAX_PITCH, ownPitch * sound.pitch));
    }

    void hearFrom(CameraView camera) {
        Vector3f toVoice = place.sub(camera.position(), new Vector3f());
        Vector3f right = camera.target()
                .sub(camera.position(), new Vector3f())
                .cross(camera.up())
                .normalize();
        float distance = Math.max(radius, toVoice.length());
        distanceGain = radius / distance;
        // Within the radius it moves to the middle, so that it does not jump from ear to ear.
        float across = toVoice.dot(right) / distance;
        pan = Float.isFinite(across) ? across : 0;
    }

    /** Returns false when it has reached its end. */
    boolean advance(double dt) {
        double length = sound.file.data().seconds();
        position += paused ? 0 : dt * pitch();
        if (sound.loops && length > 0) {
            position %= length;
        }
        return position < length - 1e-9;
    }
}
