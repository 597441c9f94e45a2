package dev.rille.runtime.geometry.internal;

import java.util.Arrays;

/** A list of floats that is reused. */
public final class Floats {
    private float[] values = new float[64];
    private int size;

    public Floats add(float value) {
        reserve(1)[size - 1] = value;
        return this;
    }

    /** Lengthens the list, and returns the array to write the new values to. */
    public float[] reserve(int more) {
        size += more;
        if (size > values.length) {
            values = Arrays.copyOf(values, Math.max(size, 2 * values.length));
        }
        return values;
    }

    public float get(int index) {
        return values[index];
    }

    /** The values, followed by spare room. */
    public float[] array() {
        return values;
    }

    public float[] toArray() {
        return Arrays.copyOf(values, size);
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }
}
