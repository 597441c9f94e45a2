package dev.rille.examples.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The slow frames at the start, at a new branch and after an edit, beside LÖVE. The arguments are optional: the number
 * of runs, the seconds of the sprites, and the seconds of the arena.
 */
public final class WarmupSpeed {
    private static final List<String> NAMES = List.of("Rille", "Rille, embedded", "LÖVE");
    private static final List<List<String>> ENGINES = List.of(
            List.of("./rille", "run"), Programs.javaWithDefaultFlags(EmbeddedGame.class.getName()), List.of("love"));
    private static final List<String> PHASES = List.of("start", "branch", "edit");

    private WarmupSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int runs = args.length > 0 ? Integer.parseInt(args[0]) : 3;
        Programs.printHeader(List.of(
                "Scene",
                "Engine",
                "Median, ms",
                "Slow frames: start",
                "branch",
                "edit",
                "Late frames: start",
                "branch",
                "edit",
                "Worst, ms: start",
                "branch",
                "edit",
                "Longest gap after the edit, ms"));
        compare("sprites", args.length > 1 ? args[1] : "9", runs);
        compare("arena", args.length > 2 ? args[2] : "25", runs);
    }

    private static void compare(String scene, String seconds, int runs) throws IOException, InterruptedException {
        List<List<String>> commands = ENGINES.stream()
                .map(engine -> Stream.concat(Stream.of("examples/bench/warmup/play", scene, seconds), engine.stream())
                        .toList())
                .toList();
        List<Samples> byEngine = Samples.inTurns(runs, commands);
        for (int engine = 0; engine < ENGINES.size(); engine++) {
            Samples samples = byEngine.get(engine);
            List<Object> row = new ArrayList<>(List.of(scene, NAMES.get(engine), samples.median("median")));
            PHASES.forEach(phase -> row.add(samples.median(phase + ", slow frames")));
            PHASES.forEach(phase -> row.add(samples.median(phase + ", late frames")));
            PHASES.forEach(phase -> row.add(samples.median(phase + ", worst")));
            row.add(samples.median("edit, longest gap"));
            Programs.printRow(row);
        }
    }
}
