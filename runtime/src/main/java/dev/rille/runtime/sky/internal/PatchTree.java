package dev.rille.runtime.sky.internal;

import org.joml.Vector3f;
import org.joml.Vector4f;

/**
 * The light of a cube map, summed in patches of each size. A blur takes small patches near its centre and large ones far
 * from it. Unlike a blur by random samples, it counts a sun exactly once for each texel, so it has no bright specks.
 */
final class PatchTree {
    /** A patch has its light in red, green and blue, its solid angle, and the direction of its light's centre. */
    private static final int STRIDE = 7;

    private static final int SOLID_ANGLE = 3;
    private static final int DIRECTION = 4;
    /** The square of how wide a patch may be, as a share of the distance over which the blur's weight changes. */
    private static final float COARSENESS = 0.3f;

    private static final int HARMONICS_DEPTH = 5;
    /** What each polynomial of {@link #harmonics} is multiplied by: its norm, and its band's share of a cosine lobe. */
    private static final double[] HARMONIC_FACTORS = {1, 2, 2, 2, 15 / 4.0, 15 / 4.0, 15 / 4.0, 5 / 16.0, 15 / 16.0};

    /** At depth 0 a patch is a face. The children of patch n are 4n to 4n + 3 of the next depth. */
    private final float[][] depths;

    private final Vector3f axis = new Vector3f();
    private final Vector4f sum = new Vector4f();
    private float alphaSquared;

    PatchTree(float[][] faces, int size) {
        depths = new float[Integer.numberOfTrailingZeros(size) + 1][];
        for (int depth = 0; depth < depths.length; depth++) {
            depths[depth] = new float[(STRIDE * Faces.COUNT) << (2 * depth)];
        }
        for (int face = 0; face < Faces.COUNT; face++) {
            fill(faces[face], face, 0, face, 0, 0);
        }
    }

    private void fill(float[] texels, int face, int depth, int patch, int x, int y) {
        float[] patches = depths[depth];
        int at = STRIDE * patch;
        if (depth == depths.length - 1) {
            int size = 1 << depth;
            float distance = Faces.point(face, Faces.centre(x, size), Faces.centre(y, size), axis)
                    .length();
            float solidAngle = 4 / (size * size * distance * distance * distance);
            for (int channel = 0; channel < 3; channel++) {
                patches[at + channel] = solidAngle * texels[3 * (y * size + x) + channel];
            }
            patches[at + SOLID_ANGLE] = solidAngle;
        } else {
            for (int child = 0; child < 4; child++) {
                fill(texels, face, depth + 1, 4 * patch + child, 2 * x + child % 2, 2 * y + child / 2);
            }
            addChildren(depths[depth + 1], patches, at);
        }
        axis.normalize();
        patches[at + DIRECTION] = axis.x;
        patches[at + DIRECTION + 1] = axis.y;
        patches[at + DIRECTION + 2] = axis.z;
    }

    /** Leaves the centre of their light in {@link #axis}. */
    private void addChildren(float[] children, float[] patches, int at) {
        axis.zero();
        for (int from = 4 * at; from < 4 * (at + STRIDE); from += STRIDE) {
            for (int i = 0; i <= SOLID_ANGLE; i++) {
                patches[at + i] += children[from + i];
            }
            // A black patch has its centre in its middle.
            float pull =
                    children[from] + children[from + 1] + children[from + 2] + 1e-6f * children[from + SOLID_ANGLE];
            axis.add(
                    pull * children[from + DIRECTION],
                    pull * children[from + DIRECTION + 1],
                    pull * children[from + DIRECTION + 2]);
        }
    }

    /** Returns a face as a surface of this roughness reflects it, when seen from straight above. */
    float[] blurred(int face, int size, float roughness) {
        alphaSquared = roughness * roughness * roughness * roughness;
        float[] texels = new float[3 * size * size];
        for (int texel = 0; texel < size * size; texel++) {
            Faces.point(face, Faces.centre(texel % size, size), Faces.centre(texel / size, size), axis)
                    .normalize();
            sum.zero();
            gather(2, 0, 16 * Faces.COUNT, 0.5f);
            texels[3 * texel] = sum.x / sum.w;
            texels[3 * texel + 1] = sum.y / sum.w;
            texels[3 * texel + 2] = sum.z / sum.w;
        }
        return texels;
    }

    /** Adds so many patches in a row, each weighted by the GGX distribution. Their width is in radians, at most. */
    private void gather(int depth, int first, int count, float width) {
        float[] patches = depths[depth];
        for (int patch = first; patch < first + count; patch++) {
            int at = STRIDE * patch;
            float cosine = axis.dot(patches[at + DIRECTION], patches[at + DIRECTION + 1], patches[at + DIRECTION + 2]);
            // Four times this is about the square of the distance from the axis, plus that of the lobe's width.
            float spread = (1 - cosine + (1 + cosine) * alphaSquared) / 2;
            if (width * width > COARSENESS * 4 * spread && depth + 1 < depths.length) {
                gather(depth + 1, 4 * patch, 4, width / 2);
            } else if (cosine > 0) {
                float weight = cosine / (spread * spread);
                sum.add(
                        weight * patches[at],
                        weight * patches[at + 1],
                        weight * patches[at + 2],
                        weight * patches[at + SOLID_ANGLE]);
            }
        }
    }

    /**
     * Returns the spherical harmonics of the light that a white, matte surface reflects. They are nine colours, to be
     * multiplied by 1, x, y, z, xy, yz, zx, 3zz - 1 and xx - yy of its normal.
     */
    float[] harmonics() {
        float[] patches = depths[HARMONICS_DEPTH];
        float[] colors = new float[3 * HARMONIC_FACTORS.length];
        for (int at = 0; at < patches.length; at += STRIDE) {
            float x = patches[at + DIRECTION];
            float y = patches[at + DIRECTION + 1];
            float z = patches[at + DIRECTION + 2];
            float[] polynomials = {1, x, y, z, x * y, y * z, z * x, 3 * z * z - 1, x * x - y * y};
            for (int i = 0; i < colors.length; i++) {
                colors[i] +=
                        (float) (patches[at + i % 3] * polynomials[i / 3] * HARMONIC_FACTORS[i / 3] / (4 * Math.PI));
            }
        }
        return colors;
    }
}
