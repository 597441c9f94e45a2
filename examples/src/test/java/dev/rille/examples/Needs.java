package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.error.StartException;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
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
        require(found, name + " is not installed");
    }

    public static Path file(String path) {
        require(Files.exists(Path.of(path)), path);
        return Path.of(path);
    }

    public static Host open(HostConfig config) {
        try {
            return Host.open(config);
        } catch (StartException e) {

            require(
                    e.reason() != StartException.Reason.NO_OPENGL && e.reason() != StartException.Reason.NO_DISPLAY,
                    e.getMessage());
            throw e;
        }
    }

    public static void graphics() {
        require(!System.getProperty("os.name").startsWith("Mac"), "macOS allows GLFW only on the first thread");
        open(new HostConfig().devices(Devices.HEADLESS)).close();
    }

    private static void require(boolean present, String missing) {
        if (System.getenv("CI") == null) {
            Assumptions.assumeTrue(present, missing);
        }
        assertThat(present).as(missing).isTrue();
    }
}
