package dev.rille.product.soak;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import dev.rille.testing.Fixtures;
import dev.rille.testing.Needs;
import dev.rille.testing.Repository;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code -Drille.soak=1800} soaks for half an hour, and then holds the memory to its level too. */
@Tag("slow")
class SoakTest {
    private static final int SECONDS = Integer.getInteger("rille.soak", 3);

    @TempDir
    Path folder;

    @Test
    void reloadsLoadsAndDestroysLeaveEverythingLevel() throws Exception {
        TestHosts.needGraphics();
        Needs.file(Path.of("/proc/self/status"));
        Files.copy(Repository.path("module-lua/product-tests/src/test/resources/soak.lua"), folder.resolve("main.lua"));
        Files.copy(Repository.path("examples/games/shader/ripple.fs"), folder.resolve("ripple.fs"));
        Files.write(folder.resolve("saved.png"), Fixtures.quadrants());
        Files.write(folder.resolve("large.png"), Fixtures.png(512, new int[512 * 512]));
        try (InputStream font = getClass().getResourceAsStream("/com/formdev/flatlaf/fonts/roboto/Roboto-Bold.ttf")) {
            Files.copy(font, folder.resolve("font.ttf"));
        }
        // The heap is resident from the start, so that the resident size shows native memory, and a collection leaves
        // no garbage.
        try (Command soak = Command.java(
                folder,
                Map.of(),
                "-XX:+UseSerialGC",
                "-Xms128m",
                "-Xmx128m",
                "-XX:+AlwaysPreTouch",
                "-XX:MarkSweepAlwaysCompactCount=1",
                "-XX:SoftRefLRUPolicyMSPerMB=0",
                Soak.class.getName(),
                Integer.toString(SECONDS))) {
            assertThat(soak.statusWithin(Duration.ofSeconds(SECONDS + 120)))
                    .as(soak.err())
                    .isZero();
            System.out.print(
                    "heap KB, metaspace KB, resident KB, GL objects, AL objects, handles, threads, reloads, frames\n"
                            + soak.out());
            List<long[]> rows = soak.out()
                    .lines()
                    .map(line -> Arrays.stream(line.split(" ", -1))
                            .mapToLong(Long::parseLong)
                            .toArray())
                    .toList();
            long[] early = rows.get(1);
            long[] last = rows.get(rows.size() - 1);
            assertThat(early[3]).as("GL objects").isPositive();
            assertThat(Arrays.copyOfRange(last, 3, 6)).containsExactly(Arrays.copyOfRange(early, 3, 6));
            for (int memory = 0; SECONDS >= 600 && memory < 3; memory++) {
                assertThat(last[memory]).isLessThan(early[memory] * 11 / 10);
            }
        }
    }
}
