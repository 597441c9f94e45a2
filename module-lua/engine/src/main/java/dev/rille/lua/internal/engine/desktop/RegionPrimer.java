package dev.rille.lua.internal.engine.desktop;

import dev.rille.lua.internal.engine.vm.Region;

/**
 * Has the JVM compile a region before any Lua runs in it. A new class starts in the JVM's own interpreter, which takes
 * several times as long as ours does for the same Lua.
 *
 * <p>Empty calls make the method hot. The JVM does not tell when it has compiled a method, but an empty call then takes
 * about an eighth of the time. A wrong guess costs only speed.
 */
final class RegionPrimer {
    private static final int CALLS_PER_PROBE = 16;

    /** Together these stay below the 200 calls at which the JVM compiles, so they time its interpreter. */
    private static final int FIRST_PROBES = 6;

    private static final int PROBES_UNTIL_HOT = 11;
    private static final int MAX_WAIT_MS = 100;

    private RegionPrimer() {}

    static void awaitCompiled(Region region, boolean startsAtCall) {
        long interpreted = quickest(region, startsAtCall, FIRST_PROBES);
        quickest(region, startsAtCall, PROBES_UNTIL_HOT);
        try {
            for (int waited = 0; waited < MAX_WAIT_MS; waited++) {
                Thread.sleep(1);
                if (quickest(region, startsAtCall, 2) < interpreted / 2) {
                    return;
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static long quickest(Region region, boolean startsAtCall, int probes) {
        long quickest = Long.MAX_VALUE;
        for (int probe = 0; probe < probes; probe++) {
            long start = System.nanoTime();
            region.runEmpty(startsAtCall, CALLS_PER_PROBE);
            quickest = Math.min(quickest, System.nanoTime() - start);
        }
        return quickest;
    }
}
