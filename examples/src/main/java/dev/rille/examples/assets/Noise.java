package dev.rille.examples.assets;

/** Seeded noise from integer arithmetic, so it is the same on every JVM. All values are between 0 and 1. */
final class Noise {
    private Noise() {}

    static double random(int seed, int column, int row) {
        long bits = seed;
        for (int part : new int[] {column, row, seed}) {
            bits = (bits + part + 1) * 0x9E3779B97F4A7C15L;
            bits ^= bits >>> 29;
        }
        return (bits >>> 11) * 0x1p-53;
    }

    /** Returns noise that varies smoothly over about one unit. */
    static double smooth(int seed, double x, double y) {
        int column = (int) Math.floor(x);
        int row = (int) Math.floor(y);
        double across = Fields.ramp(0, 1, x - column);
        return Fields.mix(
                Fields.mix(random(seed, column, row), random(seed, column + 1, row), across),
                Fields.mix(random(seed, column, row + 1), random(seed, column + 1, row + 1), across),
                Fields.ramp(0, 1, y - row));
    }
}
