package dev.rille.examples.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Rille's Lua beside Lua 5.4 and LuaJIT. Run it from the checkout's root, with both on the path. */
public final class LuaSpeed {
    private static final int ROUNDS = 5;
    private static final List<String> SCRIPTS =
            List.of("examples/bench/lua-speed.lua", "examples/bench/lua-idioms.lua");
    private static final List<List<String>> ENGINES =
            List.of(List.of("./rille", "lua"), List.of("lua5.4"), List.of("luajit", "-joff"), List.of("luajit"));

    private LuaSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Map<String, List<List<Double>>> samples = new LinkedHashMap<>();
        // The engines take turns, so that a slow spell of the machine falls on all of them.
        for (int run = 0; run < ROUNDS * ENGINES.size(); run++) {
            int engine = run % ENGINES.size();
            for (String script : SCRIPTS) {
                Programs.figures(Stream.concat(ENGINES.get(engine).stream(), Stream.of(script))
                                .toList())
                        .forEach((workload, millis) -> samples.computeIfAbsent(
                                        workload,
                                        first -> ENGINES.stream()
                                                .<List<Double>>map(each -> new ArrayList<>())
                                                .toList())
                                .get(engine)
                                .add(millis));
            }
        }
        report(samples);
    }

    private static void report(Map<String, List<List<Double>>> samples) {
        Programs.printHeader(List.of("Workload", "Rille, ms", "/ Lua 5.4", "/ LuaJIT -joff", "/ LuaJIT"));
        double[] logSums = new double[ENGINES.size()];
        samples.forEach((workload, byEngine) -> {
            double rille = Programs.quantile(byEngine.get(0), 0.5);
            List<Object> row = new ArrayList<>(List.of(workload, rille));
            for (int peer = 1; peer < ENGINES.size(); peer++) {
                double ratio = rille / Programs.quantile(byEngine.get(peer), 0.5);
                logSums[peer] += Math.log(ratio);
                row.add(ratio);
            }
            Programs.printRow(row);
        });
        List<Object> means = new ArrayList<>(List.of("geometric mean", ""));
        Arrays.stream(logSums).skip(1).forEach(sum -> means.add(Math.exp(sum / samples.size())));
        Programs.printRow(means);
    }
}
