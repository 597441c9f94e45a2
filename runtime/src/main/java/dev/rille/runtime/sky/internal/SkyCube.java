package dev.rille.runtime.sky.internal;

import org.joml.Vector3f;

/**
 * A sky as a device needs it: a cube map whose small mipmaps are blurred for rougher and rougher surfaces, and its diffuse
 * light. The roughest surfaces reflect the diffuse light, so they need no mipmap.
 */
public final class SkyCube {
    static final int LEAST_SIZE = 64;
    private static final int MOST_SIZE = 1024;
    /** The mipmaps below this size are blurred. sky.glsl has this number too. */
    private static final int LAST_SHARP_SIZE = 128;

    private static final int LAST_SIZE = 8;
    private static final float MOST_HALF = 65504;

    private final int size;
    private final boolean highRange;
    /** By level and face. */
    private final short[][][] texels;

    private final float[] harmonics;

    private SkyCube(Surroundings surroundings, int size, boolean highRange) {
        this.size = size;
        this.highRange = highRange;
        texels = new short[Integer.numberOfTrailingZeros(size / LAST_SIZE) + 1][Faces.COUNT][];
        int sharpSize = Math.min(size, LAST_SHARP_SIZE);
        int sharpLevels = Integer.numberOfTrailingZeros(size / sharpSize) + 1;
        float[][] sharp = new float[Faces.COUNT][];
        for (int face = 0; face < Faces.COUNT; face++) {
            for (int level = 0; level < sharpLevels; level++) {
                sharp[face] =
                        level == 0 ? sampled(surroundings, face, size) : Faces.halved(sharp[face], size >> (level - 1));
                texels[level][face] = halves(sharp[face]);
            }
        }
        PatchTree patches = new PatchTree(sharp, sharpSize);
        for (int level = sharpLevels; level < texels.length; level++) {
            for (int face = 0; face < Faces.COUNT; face++) {
                texels[level][face] = halves(patches.blurred(face, size >> level, roughnessOf(size >> level)));
            }
        }
        harmonics = patches.harmonics();
    }

    static SkyCube of(Surroundings surroundings, boolean highRange) {
        int size = Integer.highestOneBit(2 * Math.max(LAST_SHARP_SIZE, surroundings.detail()) - 1);
        return new SkyCube(surroundings, Math.min(size, MOST_SIZE), highRange);
    }

    /** Its red, green and blue are the shares of a gradient's top, horizon and ground. */
    public static SkyCube ofGradient() {
        return new SkyCube(new Gradient(), LEAST_SIZE, false);
    }

    /** Each mipmap's blur is a few of its texels wide. sky-light.glsl has the inverse. */
    private static float roughnessOf(int size) {
        float root = (Integer.numberOfTrailingZeros(LAST_SHARP_SIZE / size) + 2.5f) / 7.5f;
        return root * root;
    }

    private static float[] sampled(Surroundings surroundings, int face, int size) {
        int samples = Math.max(1, (surroundings.detail() + size - 1) / size);
        float[] light = new float[3 * size * size];
        Vector3f sum = new Vector3f();
        for (int y = 0; y < size * samples; y++) {
            float t = Faces.centre(y, size * samples);
            for (int x = 0, at = 3 * size * (y / samples); x < size; x++, at += 3) {
                sum.zero();
                for (int i = 0; i < samples; i++) {
                    surroundings.addLight(face, Faces.centre(x * samples + i, size * samples), t, sum);
                }
                sum.div(samples * samples);
                light[at] += sum.x;
                light[at + 1] += sum.y;
                light[at + 2] += sum.z;
            }
        }
        return light;
    }

    private static short[] halves(float[] values) {
        short[] halves = new short[values.length];
        for (int i = 0; i < values.length; i++) {
            // The factor moves the exponent to a half's bias, so that only rounding is left.
            halves[i] = (short) ((Float.floatToRawIntBits(Math.min(values[i], MOST_HALF) * 0x1p-112f) + 0x1000) >> 13);
        }
        return halves;
    }

    /** The side of a face of the first level. */
    public int size() {
        return size;
    }

    public int levels() {
        return texels.length;
    }

    /** Red, green and blue as half floats, top row first. */
    public short[] texels(int level, int face) {
        return texels[level][face];
    }

    /** Nine colours, as {@link PatchTree#harmonics} returns them. */
    public float[] harmonics() {
        return harmonics;
    }

    /** Tells whether it can be brighter than the screen, so that it needs tone mapping. */
    public boolean isHighRange() {
        return highRange;
    }
}
