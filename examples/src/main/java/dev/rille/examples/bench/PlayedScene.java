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

/** A scene that is put together in a folder, to be played with a tool and without. */
final class PlayedScene {
    private static final Path BENCH = Path.of("examples/bench");
    private static final Pattern MEDIAN_FRAME = Pattern.compile("\"frame_ms\"[^}]*\"median\"\\s*:\\s*([\\d.]+)");

    private final Path folder;
    private final String name;
    private final int frames;

    /** Plays the scene to its end, with its {@link #flags}. */
    interface Play {
        void run() throws IOException, InterruptedException;
    }

    PlayedScene(Path folder, String name, int frames) throws IOException {
        this.folder = folder;
        this.name = name;
        this.frames = frames;
        Path scenes = BENCH.resolve("warmup");
        try (Stream<Path> files = Files.walk(scenes)) {
            for (Path file : files.toList()) {
                Files.copy(file, game().resolve(scenes.relativize(file)));
            }
        }
        for (String file : List.of("draw/engine.lua", "repeatable.lua", "coroutines.lua")) {
            Files.copy(BENCH.resolve(file), game().resolve(Path.of(file).getFileName()));
        }
        Files.copy(BENCH.resolve("scene.lua"), game().resolve("main.lua"), StandardCopyOption.REPLACE_EXISTING);
        Files.writeString(game().resolve("settings.lua"), "return { scene = '" + name + "', frames = " + frames + " }");
    }

    Path game() {
        return folder.resolve("game");
    }

    Path script() {
        return game().resolve(name + ".lua");
    }

    private Path stats() {
        return folder.resolve("stats.json");
    }

    List<String> flags() {
        return List.of("--frames", Integer.toString(frames), "--stats", stats().toString());
    }

    void run(String... moreFlags) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("./rille", "run", game().toString()));
        command.addAll(flags());
        command.addAll(List.of(moreFlags));
        Process game = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (game.waitFor() != 0) {
            throw new IOException(String.join(" ", command) + " failed");
        }
    }

    /** Prints a row. The two take turns, so that a slow spell of the machine falls on both. */
    void compare(int runs, Play withTool) throws IOException, InterruptedException {
        List<Double> usual = new ArrayList<>();
        List<Double> tooled = new ArrayList<>();
        for (int run = 0; run < runs; run++) {
            usual.add(medianFrame(this::run));
            tooled.add(medianFrame(withTool));
        }
        List<Double> ratios = IntStream.range(0, runs)
                .mapToObj(run -> tooled.get(run) / usual.get(run))
                .toList();
        Programs.printRow(List.of(
                name, Programs.quantile(usual, 0.5), Programs.quantile(tooled, 0.5), Programs.quantile(ratios, 0.5)));
    }

    private double medianFrame(Play play) throws IOException, InterruptedException {
        play.run();
        return Double.parseDouble(MEDIAN_FRAME
                .matcher(Files.readString(stats()))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }
}
