package dev.rille.runtime.model.internal.data;

import java.util.Arrays;

/** The keys that animate one property of one node. */
public final class Channel {
    private final int target;
    private final int width;
    private final boolean rotation;
    private final Interpolation interpolation;
    private final float[] times;
    private final float[] keys;

    public enum Interpolation {
        STEP,
        LINEAR,
        /** Each key has an incoming tangent, a value and an outgoing tangent. */
        CUBICSPLINE
    }

    /** Makes a channel that writes {@code width} of the model's animated values, from {@code target} on. */
    public Channel(int target, int width, boolean rotation, Interpolation interpolation, float[] times, float[] keys) {
        this.target = target;
        this.width = width;
        this.rotation = rotation;
        this.interpolation = interpolation;
        this.times = times;
        this.keys = keys;
    }

    float end() {
        return times[times.length - 1];
    }

    void sample(float time, float[] values) {
        int found = Arrays.binarySearch(times, time);
        int key = Math.max(0, found >= 0 ? found : -found - 2);
        boolean cubic = interpolation == Interpolation.CUBICSPLINE;
        int from = cubic ? (3 * key + 1) * width : key * width;
        System.arraycopy(keys, from, values, target, width);
        if (interpolation == Interpolation.STEP || key == times.length - 1 || time <= times[key]) {
            return;
        }
        float span = times[key + 1] - times[key];
        float t = (time - times[key]) / span;
        if (!cubic) {
            blend(values, target, keys, from + width, width, rotation, t);
            return;
        }
        float toEnd = t * t * (3 - 2 * t);
        for (int i = 0; i < width; i++) {
            float tangents = (1 - t) * keys[from + width + i] - t * keys[from + 2 * width + i];
            values[target + i] =
                    (1 - toEnd) * keys[from + i] + toEnd * keys[from + 3 * width + i] + span * t * (1 - t) * tangents;
        }
    }

    /** Moves values a share of the way to others. A rotation takes the shorter arc, at an even speed. */
    static void blend(float[] values, int at, float[] others, int from, int width, boolean rotation, float share) {
        float own = 1 - share;
        float other = share;
        if (rotation) {
            float cos = 0;
            for (int i = 0; i < width; i++) {
                cos += values[at + i] * others[from + i];
            }
            if (Math.abs(cos) < 0.9995f) {
                double angle = Math.acos(Math.abs(cos));
                own = (float) (Math.sin(own * angle) / Math.sin(angle));
                other = (float) (Math.sin(share * angle) / Math.sin(angle));
            }
            other = cos < 0 ? -other : other;
        }
        for (int i = 0; i < width; i++) {
            values[at + i] = own * values[at + i] + other * others[from + i];
        }
    }
}
