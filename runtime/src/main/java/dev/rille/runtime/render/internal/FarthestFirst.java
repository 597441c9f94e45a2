package dev.rille.runtime.render.internal;

import dev.rille.runtime.particle.internal.Swarm;
import java.util.Arrays;
import org.joml.Vector3fc;

/** Sorts 3D particles by depth with a radix sort, which makes no garbage. Those of one depth stay oldest first. */
final class FarthestFirst {
    private static final int DIGIT_BITS = 8;
    private static final int DIGITS = 1 << DIGIT_BITS;

    private final int[] starts = new int[DIGITS + 1];
    private int[] keys = {};
    private int[] order = {};
    private int[] spare = {};

    /** Returns the particles' indices, followed by spare room. */
    int[] of(Swarm swarm, Vector3fc towardsCamera) {
        int count = swarm.count();
        if (keys.length < count) {
            keys = new int[2 * count];
            order = new int[keys.length];
            spare = new int[keys.length];
        }
        float[] all = swarm.values();
        for (int i = 0, at = 0; i < count; i++, at += Swarm.STRIDE_3D) {
            int bits =
                    Float.floatToRawIntBits(towardsCamera.dot(all[at + Swarm.X], all[at + Swarm.Y], all[at + Swarm.Z]));
            // As numbers without a sign, these sort as the floats do.
            keys[i] = bits ^ (bits >> 31 | Integer.MIN_VALUE);
            order[i] = i;
        }
        // The last digit is finer than anyone sees.
        for (int shift = DIGIT_BITS; shift < Integer.SIZE; shift += DIGIT_BITS) {
            sortByDigit(shift, count);
        }
        return order;
    }

    private void sortByDigit(int shift, int count) {
        Arrays.fill(starts, 0);
        for (int i = 0; i < count; i++) {
            starts[(keys[i] >>> shift & (DIGITS - 1)) + 1]++;
        }
        for (int digit = 0; digit < DIGITS; digit++) {
            starts[digit + 1] += starts[digit];
        }
        int[] sorted = spare;
        for (int i = 0; i < count; i++) {
            sorted[starts[keys[order[i]] >>> shift & (DIGITS - 1)]++] = order[i];
        }
        spare = order;
        order = sorted;
    }
}
