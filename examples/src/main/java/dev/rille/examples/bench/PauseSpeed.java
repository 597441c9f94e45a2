package dev.rille.examples.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The collector's pauses in a busy game under the launcher, from the JVM's own log. {@code MINUTES} shortens the run. */
public final class PauseSpeed {
    private static final Pattern PAUSE = Pattern.compile("\\[([\\d.]+)s].* Pause .* ([\\d.]+)ms");

    private PauseSpeed() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        double minutes = Double.parseDouble(Objects.requireNonNullElse(System.getenv("MINUTES"), "10"));
        try (Scratch scratch = new Scratch()) {
            Path log = scratch.folder().resolve("gc.log");
            ProcessBuilder builder =
                    new ProcessBuilder("./rille", "run", "examples/bench/draw", "--entry", "busy.lua").inheritIO();
            builder.environment()
                    .merge("RILLE_JAVA_OPTS", "-Xlog:gc:file=" + log, (given, logging) -> given + " " + logging);
            Process game = builder.start();
            if (game.waitFor((long) (60 * minutes), TimeUnit.SECONDS)) {
                throw new IOException("the game ended early");
            }
            game.destroy();
            game.waitFor();
            List<java.util.regex.MatchResult> pauses =
                    PAUSE.matcher(Files.readString(log)).results().toList();
            Programs.printHeader(List.of("In " + minutes + " minutes", "Pauses", "Median, ms", "Longest, ms"));
            print("all", pauses.stream());
            print("after the first 5 s", pauses.stream().filter(pause -> Double.parseDouble(pause.group(1)) > 5));
        }
    }

    private static void print(String name, Stream<java.util.regex.MatchResult> pauses) {
        List<Double> millis =
                pauses.map(pause -> Double.parseDouble(pause.group(2))).toList();
        Programs.printRow(List.of(name, millis.size(), Programs.quantile(millis, 0.5), Collections.max(millis)));
    }
}
