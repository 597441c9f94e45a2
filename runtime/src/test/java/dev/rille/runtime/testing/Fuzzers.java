package dev.rille.runtime.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.testing.Command;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;

/** Runs a fuzzer in a process with a small heap. {@code -Drille.fuzz=50 -Drille.seed=N} goes on fifty times as long. */
public final class Fuzzers {
    private static final int TIMES = Integer.getInteger("rille.fuzz", 1);

    private Fuzzers() {}

    /** Passes a seed and a count to the main method, checks that nothing went wrong, and returns what it printed. */
    public static String run(Path folder, Class<?> main, int count) throws Exception {
        TestHosts.needGraphics();
        try (Command run = Command.java(
                folder,
                Map.of(),
                "-Xmx384m",
                main.getName(),
                System.getProperty("rille.seed", "1"),
                Integer.toString(count * TIMES))) {
            int status = run.statusWithin(Duration.ofMinutes(2L * TIMES));
            assertThat(run.out() + run.err()).doesNotContain("FAULT");
            assertThat(status).as(run.out() + run.err()).isZero();
            return run.out();
        }
    }
}
