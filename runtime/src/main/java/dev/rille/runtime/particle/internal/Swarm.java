package dev.rille.runtime.particle.internal;

import java.util.Arrays;

/** The living particles of one effect, in the order of their birth. Each is {@link #STRIDE} numbers in one array, or {@link #STRIDE_3D}. */
public final class Swarm {
    public static final int X = 0;
    public static final int Y = 1;
    public static final int VELOCITY_X = 2;
    public static final int VELOCITY_Y = 3;

    /** In seconds. */
    public static final int AGE = 4;

    /** One over the lifetime. */
    public static final int AGEING = 5;

    /** Negative for the image's own. */
    public static final int SIZE = 6;

    /** In degrees, at birth. */
    public static final int ROTATION = 7;

    public static final int SPIN = 8;

    /** A random share that picks the frame. */
    public static final int PICK = 9;

    static final int DRAG = 10;
    static final int RADIAL = 11;
    static final int TANGENTIAL = 12;
    static final int CENTRE_X = 13;
    static final int CENTRE_Y = 14;
    public static final int STRIDE = 15;
    public static final int Z = 15;
    public static final int VELOCITY_Z = 16;
    static final int CENTRE_Z = 17;
    public static final int STRIDE_3D = 18;

    /** Just under 1, so that the rounding of an age does not let a particle live a frame too long. */
    static final float END_OF_LIFE = 0.99999f;

    private static final int FIRST_CAPACITY = 16;

    private final Budget budget;
    private final int stride;
    private float[] values = {};
    private int[] colors = {};
    private int count;

    /** The room for particles that all effects of a host share, which bounds their memory. */
    static final class Budget {
        private static final int ALL = 2_000_000;

        private int left = ALL;
    }

    Swarm(Budget budget, boolean is3d) {
        this.budget = budget;
        stride = is3d ? STRIDE_3D : STRIDE;
    }

    boolean is3d() {
        return stride == STRIDE_3D;
    }

    Swarm copy() {
        Swarm copy = new Swarm(budget, is3d());
        copy.values = Arrays.copyOf(values, count * stride);
        copy.colors = Arrays.copyOf(colors, count);
        copy.count = count;
        budget.left -= count;
        return copy;
    }

    void release() {
        count = 0;
        resize(0);
    }

    private void resize(int capacity) {
        budget.left -= capacity - colors.length;
        values = Arrays.copyOf(values, capacity * stride);
        colors = Arrays.copyOf(colors, capacity);
    }

    public int count() {
        return count;
    }

    public float[] values() {
        return values;
    }

    /** Each particle's own colour. */
    public int[] colors() {
        return colors;
    }

    /** Makes room for one more particle, unless there are too many. */
    boolean makeRoom(int max) {
        if (count == colors.length && count < max && budget.left > 0) {
            resize(Math.min(Math.max(FIRST_CAPACITY, 2 * count), Math.min(max, count + budget.left)));
        }
        return count < Math.min(max, colors.length);
    }

    /** Adds a particle for which there is room, and returns where its values go. */
    int add(int color) {
        colors[count] = color;
        return count++ * stride;
    }

    /** Removes the oldest particles, until there are no more than that. */
    void keepAtMost(int max) {
        if (count > max) {
            count = shift(count - max, count, 0);
        }
    }

    /** Ages and moves all particles, and closes the gaps that the dead leave. */
    void advance(float dt, float gravityX, float gravityY, float gravityZ) {
        boolean is3d = is3d();
        float[] all = values;
        int kept = 0;
        int runStart = 0;
        for (int i = 0; i < count; i++) {
            int at = i * stride;
            float age = all[at + AGE] + dt;
            if (age * all[at + AGEING] < END_OF_LIFE) {
                all[at + AGE] = age;
                if (is3d) {
                    Motion.move3d(all, at, dt, gravityX, gravityY, gravityZ);
                } else {
                    Motion.move(all, at, dt, gravityX, gravityY);
                }
            } else {
                kept = shift(runStart, i, kept);
                runStart = i + 1;
            }
        }
        count = shift(runStart, count, kept);
        // Effects that are over must not starve the others. While there is plenty, they keep their arrays for reuse.
        if (count == 0 && colors.length > 0 && budget.left < Budget.ALL / 2) {
            resize(0);
        }
    }

    /** Moves a run of particles to the front, and returns its new end. */
    private int shift(int from, int to, int target) {
        if (from != target && from != to) {
            System.arraycopy(values, from * stride, values, target * stride, (to - from) * stride);
            System.arraycopy(colors, from, colors, target, to - from);
        }
        return target + to - from;
    }
}
