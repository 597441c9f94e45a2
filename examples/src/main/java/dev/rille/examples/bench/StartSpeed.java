package dev.rille.examples.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** From the command to the first frame in a window, and the memory by then, in Rille and in LÖVE. It needs Linux. */
public final class StartSpeed {
    private static final String GAME = "examples/bench/hello";
    private static final String FOLDER = "target/hello";
    private static final int ROUNDS = 9;

    private record Start(double millis, double megabytes) {}

    private StartSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        pack();
        List<Start> rille = new ArrayList<>();
        List<Start> folder = new ArrayList<>();
        List<Start> love = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            rille.add(start("./rille", "run", GAME));
            folder.add(start(FOLDER + "/hello"));
            love.add(start("love", GAME));
        }
        Programs.printHeader(List.of("Hello", "Rille", "LÖVE", "Ratio"));
        print("to the first frame, ms", rille, love, Start::millis);
        print("peak resident memory, MB", rille, love, Start::megabytes);
        print("as a folder: to the first frame, ms", folder, love, Start::millis);
        print("as a folder: peak resident memory, MB", folder, love, Start::megabytes);
    }

    private static void pack() throws IOException, InterruptedException {
        Process rille = new ProcessBuilder("./rille", "package", GAME, "--out", FOLDER)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (rille.waitFor() != 0) {
            throw new IOException("the game could not be packaged");
        }
    }

    private static void print(String name, List<Start> rille, List<Start> love, Function<Start, Double> figure) {
        double ours = Programs.quantile(rille.stream().map(figure).toList(), 0.5);
        double theirs = Programs.quantile(love.stream().map(figure).toList(), 0.5);
        Programs.printRow(List.of(name, ours, theirs, ours / theirs));
    }

    private static Start start(String... command) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().remove("GALLIUM_NOOP");
        long before = System.nanoTime();
        Process game = builder.start();
        try {
            if (!"shown".equals(game.inputReader(UTF_8).readLine())) {
                throw new IOException(command[0] + " showed no frame");
            }
            double millis = (System.nanoTime() - before) / 1e6;
            String peak = Files.readAllLines(Path.of("/proc/" + game.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .findFirst()
                    .orElseThrow();
            return new Start(millis, Long.parseLong(peak.replaceAll("\\D", "")) / 1024.0);
        } finally {
            game.destroy();
            game.waitFor();
        }
    }
}
