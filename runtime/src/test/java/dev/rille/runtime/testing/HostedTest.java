package dev.rille.runtime.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.input.InputScript;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.testing.Command;
import dev.rille.testing.Needs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test a real host with a temporary folder, and keeps what the host logs and mixes. */
public abstract class HostedTest {
    /** The samples that one frame mixes. */
    protected static final int FRAME = 735;

    protected static final int RED = 0xE62937;
    protected static final int GREEN = 0x00E430;
    protected static final int BLUE = 0x0079F1;
    protected static final int WHITE = 0xFFFFFF;
    protected static final int BLACK = 0;

    @TempDir
    protected Path folder;

    protected final List<String> logged = new CopyOnWriteArrayList<>();
    protected final List<Short> left = new ArrayList<>();
    protected final List<Short> right = new ArrayList<>();
    protected final HostConfig config = new HostConfig()
            .devices(Devices.NONE)
            .window(WindowSettings.DEFAULT.withSize(200, 200))
            .fixedDt(1.0 / 60)
            .log((level, subsystem, message) -> logged.add(level + " " + message))
            .captureMix((samples, frames) -> {
                for (int i = 0; i < frames; i++) {
                    left.add(samples[2 * i]);
                    right.add(samples[2 * i + 1]);
                }
            });
    protected Host host;

    @AfterEach
    void closeHost() {
        if (host != null) {
            host.close();
        }
    }

    /** Writes by renaming, so that a watcher never sees half a file, however long this thread is held up. */
    public static void replace(Path file, byte[] bytes) throws IOException {
        Path whole = Files.write(file.resolveSibling("being-written"), bytes);
        Files.move(whole, file, StandardCopyOption.ATOMIC_MOVE);
    }

    protected void write(String path, byte[] bytes) {
        try {
            Files.createDirectories(folder.resolve(path).getParent());
            replace(folder.resolve(path), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    protected void write(String path, String text) {
        write(path, text.getBytes(UTF_8));
    }

    protected void tick(int frames) {
        for (int i = 0; i < frames; i++) {
            host.tick();
        }
    }

    protected void tickUntil(BooleanSupplier done) {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(120);
        while (!done.getAsBoolean()) {
            assertThat(deadline - System.nanoTime())
                    .as("waiting in vain; %s", heard())
                    .isPositive();
            host.tick();
            LockSupport.parkNanos(2_000_000);
        }
    }

    protected void input(String lines) {
        config.input(InputScript.parse("input", lines.getBytes(UTF_8)));
    }

    protected static void assertNear(int actual, int expected) {
        for (int shift = 0; shift < 24; shift += 8) {
            assertThat((actual >> shift) & 255)
                    .as("%06x against %06x", actual, expected)
                    .isCloseTo((expected >> shift) & 255, within(2));
        }
    }

    /** The smallest rectangle around the pixels that are not black. */
    protected static java.awt.Rectangle inked(Screenshot picture) {
        java.awt.Rectangle box = new java.awt.Rectangle(-1, -1);
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                if (picture.rgb(x, y) != BLACK) {
                    box.add(new java.awt.Rectangle(x, y, 1, 1));
                }
            }
        }
        return box;
    }

    /** What may tell why a wait has failed. */
    protected String heard() {
        return "logged " + logged;
    }

    /** The left channel of some frames. */
    protected List<Short> frames(int from, int to) {
        return left.subList(FRAME * from, FRAME * to);
    }

    /** Runs a system program in the folder. */
    protected void run(String commandLine) throws IOException, InterruptedException {
        List<String> words = List.of(commandLine.split(" ", -1));
        Needs.program(words.get(0));
        try (Command program = new Command(folder, Map.of(), words)) {
            assertThat(program.status()).as(program.err()).isZero();
        }
    }
}
