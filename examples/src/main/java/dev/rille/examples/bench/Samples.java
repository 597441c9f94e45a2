package dev.rille.examples.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** The figures that several runs of a program have printed. */
final class Samples {
    private final Map<String, List<Double>> byFigure = new LinkedHashMap<>();

    /** Runs each command several times. They take turns, so that a slow spell of the machine falls on all of them. */
    static List<Samples> inTurns(int runs, List<List<String>> commands) throws IOException, InterruptedException {
        List<Samples> all = Stream.generate(Samples::new).limit(commands.size()).toList();
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < commands.size(); i++) {
                Programs.figures(commands.get(i)).forEach(all.get(i)::add);
            }
        }
        return all;
    }

    private void add(String figure, double value) {
        byFigure.computeIfAbsent(figure, first -> new ArrayList<>()).add(value);
    }

    Set<String> figures() {
        return byFigure.keySet();
    }

    double median(String figure) {
        return Programs.quantile(requireNonNull(byFigure.get(figure), figure), 0.5);
    }
}
