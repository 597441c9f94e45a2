package dev.rille.examples.bench;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The same Lua scenes in a window of Rille and of LÖVE, in turns. Run it from the root of the checkout. */
final class BesideLove {
    private static final int ROUNDS = 3;

    private BesideLove() {}

    static void compare(String scenes, boolean rasterisedToo) throws IOException, InterruptedException {
        Programs.printHeader(
                List.of("Scene", "Rille, ms", "LÖVE, ms", "Ratio", "Rille, p99 / median", "LÖVE, p99 / median"));
        compare(scenes, "", "GALLIUM_NOOP=1");
        if (rasterisedToo) {
            compare(scenes, ", rasterised", "GALLIUM_NOOP=0");
        }
    }

    private static void compare(String scenes, String remark, String variable)
            throws IOException, InterruptedException {
        List<Map<String, Double>> rille = new ArrayList<>();
        List<Map<String, Double>> love = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            rille.add(Programs.figures(List.of("env", variable, "./rille", "run", scenes)));
            love.add(Programs.figures(List.of("env", variable, "love", scenes)));
        }
        for (String scene : rille.get(0).keySet()) {
            if (!scene.endsWith("p99")) {
                Programs.printRow(List.of(
                        scene + remark,
                        median(rille, scene),
                        median(love, scene),
                        median(rille, scene) / median(love, scene),
                        median(rille, scene + ", p99") / median(rille, scene),
                        median(love, scene + ", p99") / median(love, scene)));
            }
        }
    }

    private static double median(List<Map<String, Double>> runs, String figure) {
        return Programs.quantile(
                runs.stream().map(run -> requireNonNull(run.get(figure))).toList(), 0.5);
    }
}
