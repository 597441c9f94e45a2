package dev.rille.runtime.testing;

import java.util.List;
import java.util.stream.IntStream;

/** Measures a channel of the mix. */
public final class Waves {
    private Waves() {}

    public static int peak(List<Short> samples) {
        return samples.stream().mapToInt(Math::abs).max().orElseThrow();
    }

    public static double risingCrossings(List<Short> samples) {
        return (double) IntStream.range(1, samples.size())
                .filter(i -> samples.get(i - 1) < 0 && samples.get(i) >= 0)
                .count();
    }

    /** How far the samples stray from any sine of that pitch. A gap or a jump shows as thousands. */
    public static double roughness(List<Short> samples, double hertz) {
        double twiceCosine = 2 * Math.cos(2 * Math.PI * hertz / 44100);
        return IntStream.range(2, samples.size())
                .mapToDouble(i -> Math.abs(samples.get(i) - twiceCosine * samples.get(i - 1) + samples.get(i - 2)))
                .max()
                .orElseThrow();
    }
}
