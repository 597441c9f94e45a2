package dev.rille.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Assumptions;

/** Skips a test whose system program or driver is missing, except in CI, where that is a failure. */
public final class Needs {
    private Needs() {}

    public static void program(String name) {
        boolean found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator, -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, name)));
        that(found, name + " is not installed");
    }

    public static Path file(Path path) {
        that(Files.exists(path), path.toString());
        return path;
    }

    public static void that(boolean present, String missing) {
        if (System.getenv("CI") == null) {
            Assumptions.assumeTrue(present, missing);
        }
        assertThat(present).as(missing).isTrue();
    }
}
