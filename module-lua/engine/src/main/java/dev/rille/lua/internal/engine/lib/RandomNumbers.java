package dev.rille.lua.internal.engine.lib;

/** The additive generator of glibc's {@code rand}, so that a seed gives the numbers that it gives in Lua on Linux. */
final class RandomNumbers {
    private static final int LONG_LAG = 31;
    private static final int SHORT_LAG = 3;

    private final int[] history = new int[LONG_LAG];
    private int at;

    RandomNumbers() {
        seed(1);
    }

    void seed(int seed) {
        history[0] = seed == 0 ? 1 : seed;
        for (int i = 1; i < LONG_LAG; i++) {
            history[i] = Math.floorMod(16807L * history[i - 1], Integer.MAX_VALUE);
        }
        at = 0;
        for (int i = 0; i < 10 * LONG_LAG; i++) {
            next();
        }
    }

    /** A number from 0 up to, but not including, 1. */
    double next() {
        int sum = history[(at + SHORT_LAG) % LONG_LAG] += history[at];
        at = (at + 1) % LONG_LAG;
        return (double) ((sum >>> 1) % Integer.MAX_VALUE) / Integer.MAX_VALUE;
    }
}
