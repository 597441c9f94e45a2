package dev.rille.runtime.model.internal;

import dev.rille.runtime.model.internal.data.ModelData;

/**
 * A clip that plays from a moment of game time, so that nothing has to advance it.
 *
 * @param offset the time into the clip at that moment
 */
record Playback(int clip, double since, double offset, double speed, boolean loop) {
    static final Playback REST = new Playback(-1, 0, 0, 0, false);

    private double unwrapped(double now) {
        return offset + (now - since) * speed;
    }

    private double duration(ModelData data) {
        return clip >= 0 && clip < data.clips().size() ? data.clips().get(clip).duration() : 0;
    }

    static float wrap(double time, double duration) {
        // A file's times are floats, so a frame that is meant to be the end can fall just short of it.
        return duration <= 0 ? 0 : (float) Math.max(0, time - Math.floor(time / duration + 1e-6) * duration);
    }

    float time(ModelData data, double now) {
        return loop
                ? wrap(unwrapped(now), duration(data))
                : (float) Math.max(0, Math.min(duration(data), unwrapped(now)));
    }

    boolean isPlaying(ModelData data, double now) {
        return clip >= 0 && speed != 0 && (loop || (speed > 0 ? unwrapped(now) < duration(data) : unwrapped(now) > 0));
    }
}
