package dev.rille.examples.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Prints rows of a name, a time and some ratios, and then the geometric mean of each ratio. */
final class RatioTable {
    private final double[] logSums;
    private int rows;

    RatioTable(String... titles) {
        logSums = new double[titles.length - 2];
        Programs.printHeader(List.of(titles));
    }

    void add(String name, double millis, double... ratios) {
        List<Object> row = new ArrayList<>(List.of(name, millis));
        for (int i = 0; i < ratios.length; i++) {
            logSums[i] += Math.log(ratios[i]);
            row.add(ratios[i]);
        }
        rows++;
        Programs.printRow(row);
    }

    void finish() {
        List<Object> means = new ArrayList<>(List.of("geometric mean", ""));
        Arrays.stream(logSums).forEach(sum -> means.add(Math.exp(sum / rows)));
        Programs.printRow(means);
        System.out.println();
    }
}
