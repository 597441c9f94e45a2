package dev.rille.examples.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code --profile} adds to a frame. The arguments are optional: the number of runs, and the frames in each. */
public final class ProfileSpeed {
    private static final Path BENCH = Path.of("examples/bench");
    private static final Pattern MEDIAN_FRAME = Pattern.compile("\"frame_ms\"[^}]*\"median\"\\s*:\\s*([\\d.]+)");

    private ProfileSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        int runs = args.length > 0 ? Integer.parseInt(args[0]) : 3;
        int frames = args.length > 1 ? Integer.parseInt(args[1]) : 1000;
        Programs.printHeader(List.of("Scene", "Usual frame, ms", "With the profiler, ms", "Ratio within a pair"));
        for (String scene : List.of("sprites", "arena")) {
            try (Scratch scratch = new Scratch()) {
                assemble(scratch.folder().resolve("game"), scene, frames);
                compare(scratch.folder(), scene, runs, frames);
            }
        }
    }

    private static void assemble(Path game, String scene, int frames) throws IOException {
        Path scenes = BENCH.resolve("warmup");
        try (Stream<Path> files = Files.walk(scenes)) {
            for (Path file : files.toList()) {
                Files.copy(file, game.resolve(scenes.relativize(file)));
            }
        }
        Files.copy(BENCH.resolve("draw/engine.lua"), game.resolve("engine.lua"));
        Files.copy(BENCH.resolve("repeatable.lua"), game.resolve("repeatable.lua"));
        Files.copy(BENCH.resolve("profile.lua"), game.resolve("main.lua"), StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(game.resolve("settings.lua"), "return { scene = '" + scene + "', frames = " + frames + " }");
    }

    /** The two take turns, so that a slow spell of the machine falls on both. */
    private static void compare(Path folder, String scene, int runs, int frames)
            throws IOException, InterruptedException {
        List<Double> usual = new ArrayList<>();
        List<Double> profiled = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            usual.add(medianFrame(folder, frames));
            profiled.add(medianFrame(
                    folder, frames, "--profile", folder.resolve("profile.json").toString()));
        }
        List<Double> ratios = IntStream.range(0, runs)
                .mapToObj(run -> profiled.get(run) / usual.get(run))
                .toList();
        Programs.printRow(List.of(
                scene,
                Programs.quantile(usual, 0.5),
                Programs.quantile(profiled, 0.5),
                Programs.quantile(ratios, 0.5)));
    }

    private static double medianFrame(Path folder, int frames, String... flags)
            throws IOException, InterruptedException {
        Path stats = folder.resolve("stats.json");
        List<String> command =
                new ArrayList<>(List.of("./rille", "run", folder.resolve("game").toString()));
        command.addAll(List.of("--frames", Integer.toString(frames), "--stats", stats.toString()));
        command.addAll(List.of(flags));
        Process game = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (game.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed");
        }
        return Double.parseDouble(MEDIAN_FRAME
                .matcher(Files.readString(stats))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }
}
