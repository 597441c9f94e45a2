package dev.rille.runtime.noise;

import dev.rille.runtime.error.internal.Check;
import org.joml.SimplexNoise;

/** Kinds of noise. Each gives values from -1 to 1, with features about one unit apart. In 2D, give 0 for z. */
public enum Noise {
    PERLIN,
    SIMPLEX,
    /** The distance to the nearest of some scattered points. */
    CELLULAR,
    VALUE;

    /** The noise at a point. Each seed gives another field. */
    public double at(double x, double y, double z, int seed) {
        if (!(Math.abs(x) + Math.abs(y) + Math.abs(z) < 1e9)) {
            return 0;
        }
        double value =
                switch (this) {
                    // JOML's has no seed, so a seed picks a place in it. It repeats every 768 units, which keeps its
                    // floats exact.
                    case SIMPLEX ->
                        SimplexNoise.noise(
                                (float) (x % 768 + Lattice.random(seed, 0, 0, 0) * 256),
                                (float) (y % 768 + Lattice.random(seed, 1, 0, 0) * 256),
                                (float) (z % 768));
                    case CELLULAR -> 2 * Lattice.nearestPoint(x, y, z, seed) - 1;
                    case PERLIN, VALUE -> Lattice.blend(x, y, z, seed, this == PERLIN);
                };
        return Math.max(-1, Math.min(1, value));
    }

    /** The sum of 1 to 16 octaves, each twice as fine and half as strong as the last. */
    public double fbm(int octaves, double x, double y, double z, int seed) {
        Check.range("octaves", octaves, 1, 16);
        double sum = 0;
        for (int octave = 0; octave < octaves; octave++) {
            double fineness = 1 << octave;
            sum += at(x * fineness, y * fineness, z * fineness, seed + octave) / fineness;
        }
        return sum / (2 - 2.0 / (1 << octaves));
    }
}
