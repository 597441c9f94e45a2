package dev.rille.lua.internal.cli;

import java.util.LinkedHashMap;
import java.util.Map;

/** Sums up any number of values in fixed memory. A quantile is right to one part in 128. */
final class Distribution {
    /** Leaves the exponent and 7 bits of a float. */
    private static final int DROPPED_BITS = 16;

    private final int[] counts = new int[1 << (Integer.SIZE - 1 - DROPPED_BITS)];
    private long count;
    private double sum;
    private double max;

    void add(double value) {
        counts[Float.floatToIntBits((float) Math.max(0, value)) >>> DROPPED_BITS]++;
        count++;
        sum += value;
        max = Math.max(max, value);
    }

    double quantile(double share) {
        long below = 0;
        for (int bucket = 0; count > 0; bucket++) {
            below += counts[bucket];
            if (below >= Math.max(1, Math.ceil(share * count))) {
                return Float.intBitsToFloat(bucket << DROPPED_BITS);
            }
        }
        return 0;
    }

    Map<String, Object> summary() {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("median", quantile(0.5));
        summary.put("p99", quantile(0.99));
        summary.put("max", max);
        summary.put("mean", count == 0 ? 0 : sum / count);
        return summary;
    }
}
