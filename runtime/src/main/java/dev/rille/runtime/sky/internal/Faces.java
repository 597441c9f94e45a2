package dev.rille.runtime.sky.internal;

import org.joml.Vector3f;

/**
 * The geometry of a cube map, as OpenGL has it. The faces are +x, -x, +y, -y, +z and -z. On a face, s goes right and t goes
 * down, each from -1 to 1. Seen from inside, that space is the world's with z reversed.
 */
final class Faces {
    static final int COUNT = 6;

    private Faces() {}

    /** The s or t of a texel's centre. */
    static float centre(int texel, int size) {
        return (2 * texel + 1f) / size - 1;
    }

    /** The point on the cube, which is not of length 1. */
    static Vector3f point(int face, float s, float t, Vector3f out) {
        return switch (face) {
            case 0 -> out.set(1, -t, -s);
            case 1 -> out.set(-1, -t, s);
            case 2 -> out.set(s, 1, t);
            case 3 -> out.set(s, -1, -t);
            case 4 -> out.set(s, -t, 1);
            default -> out.set(-s, -t, -1);
        };
    }

    /** Averages each two by two texels of three floats. */
    static float[] halved(float[] texels, int size) {
        int half = size / 2;
        float[] smaller = new float[3 * half * half];
        for (int y = 0; y < half; y++) {
            for (int x = 0; x < half; x++) {
                for (int channel = 0; channel < 3; channel++) {
                    int upper = 6 * (y * size + x) + channel;
                    int lower = upper + 3 * size;
                    smaller[3 * (y * half + x) + channel] =
                            (texels[upper] + texels[upper + 3] + texels[lower] + texels[lower + 3]) / 4;
                }
            }
        }
        return smaller;
    }
}
