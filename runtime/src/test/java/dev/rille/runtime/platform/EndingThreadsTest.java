package dev.rille.runtime.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import dev.rille.testing.VirtualDisplay;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Threads that end after the last host has closed, in a JVM where nothing else holds the graphics driver. */
@EnabledOnOs(OS.LINUX)
@Tag("slow")
class EndingThreadsTest {
    @TempDir
    Path folder;

    static final class TwoThreads {
        private TwoThreads() {}

        public static void main(String[] args) throws Exception {
            Phaser together = new Phaser(2);
            Semaphore closed = new Semaphore(0);
            Queue<Path> tasks = new ConcurrentLinkedQueue<>();
            for (int i = 0; i < 2; i++) {
                Thread thread = new Thread(() -> {
                    try (Host host = Host.open(new HostConfig().devices(Devices.valueOf(args[0])))) {
                        host.start();
                        together.arriveAndAwaitAdvance();
                        tasks.add(Path.of("/proc/thread-self").toRealPath());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                    together.arriveAndAwaitAdvance();
                    closed.release();
                });
                thread.start();
            }
            closed.acquire(2);
            // Thread.join returns before the native thread has run its destructors.
            while (tasks.stream().anyMatch(Files::exists)) {
                Thread.sleep(10);
            }
            System.out.print("survived");
        }
    }

    private void survives(Devices devices, Map<String, String> environment) throws Exception {
        TestHosts.needGraphics();
        try (Command run = Command.java(
                folder, environment, "-XX:-CreateCoredumpOnCrash", TwoThreads.class.getName(), devices.name())) {
            assertThat(run.status()).as(run.out() + run.err()).isZero();
            assertThat(run.out()).isEqualTo("survived");
        }
    }

    @Test
    void offScreen() throws Exception {
        survives(Devices.HEADLESS, Map.of());
    }

    @Test
    void withWindows() throws Exception {
        try (VirtualDisplay display = new VirtualDisplay(folder)) {
            survives(Devices.WINDOW, display.environment());
        }
    }
}
