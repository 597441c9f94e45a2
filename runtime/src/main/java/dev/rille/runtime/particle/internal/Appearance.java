package dev.rille.runtime.particle.internal;

import static dev.rille.runtime.particle.ParticleOption.*;

import dev.rille.runtime.draw2d.BlendMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The options that say how a particle looks at each moment. A life is a share from 0 at birth to 1 at death. */
public final class Appearance {
    /** With this many, two colours blend through every value of a channel. */
    private static final int COLOR_STEPS = 255;

    private final double[] colorKeys;
    private final double[] alphaKeys;
    private final int[] colors;

    /** The last is there twice, so that each has one to blend towards. */
    private final float[] sizes;

    private final boolean facesMotion;
    private final @Nullable BlendMode blend;
    private final Frames frames;

    /** Takes the table of colours from the earlier one if it can, since a game may change other options each frame. */
    Appearance(GivenOptions given, @Nullable Appearance earlier) {
        colorKeys = given.list(COLOR_OVER_LIFE, GivenOptions.WHITE);
        alphaKeys = given.list(ALPHA_OVER_LIFE, 1);
        colors = earlier != null
                        && Arrays.equals(colorKeys, earlier.colorKeys)
                        && Arrays.equals(alphaKeys, earlier.alphaKeys)
                ? earlier.colors
                : colorTable(colorKeys, alphaKeys);
        double[] sizeKeys = given.list(SIZE_OVER_LIFE, 1);
        sizes = new float[sizeKeys.length + 1];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = (float) sizeKeys[Math.min(i, sizeKeys.length - 1)];
        }
        facesMotion = given.isOn(FACE_MOTION);
        blend = given.has(BLEND) ? given.choice(BLEND, BlendMode.values()) : null;
        frames = new Frames(given);
    }

    private static int[] colorTable(double[] colorKeys, double[] alphaKeys) {
        int[] table = new int[COLOR_STEPS + 1];
        for (int shift = 0; shift < Integer.SIZE; shift += 8) {
            int channel = shift;
            double[] keys = Arrays.stream(colorKeys)
                    .map(color -> ((int) color >>> channel) & 255)
                    .toArray();
            for (int i = 0; i < table.length; i++) {
                double life = (double) i / COLOR_STEPS;
                table[i] |= (int) (at(keys, life) * (shift == 0 ? at(alphaKeys, life) : 1) + 0.5) << shift;
            }
        }
        return table;
    }

    /** Blends between keys that are evenly spaced over a life. */
    private static double at(double[] keys, double life) {
        double place = life * (keys.length - 1);
        int before = (int) place;
        return keys[before] + (keys[Math.min(before + 1, keys.length - 1)] - keys[before]) * (place - before);
    }

    /** The colour that is multiplied with a particle's own. */
    public int color(float life) {
        return colors[(int) (life * COLOR_STEPS + 0.5f)];
    }

    /** The factor of a particle's size. */
    public float scale(float life) {
        float place = life * (sizes.length - 2);
        int before = (int) place;
        return sizes[before] + (sizes[before + 1] - sizes[before]) * (place - before);
    }

    public boolean facesMotion() {
        return facesMotion;
    }

    /** Returns null for the mode that is in effect. */
    public @Nullable BlendMode blend() {
        return blend;
    }

    public Frames frames() {
        return frames;
    }
}
