package dev.rille.lua;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.UnixOperatingSystemMXBean;
import dev.rille.loader.Mount;
import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.color.Palette;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ManyHostsTest extends ReloadingGameTest {
    private static final String BUSY = """
            load_async("model", "assets/models/astronaut.glb")
            load_async("texture", "assets/textures/sky.png")
            create_body_circle(0, 0, 5)
            play_music(load_music("assets/sounds/theme.wav"))
            play_sound(load_sound("assets/sounds/pop.wav"))
            function draw() clear(tint) draw_text(FONT_DEFAULT, "text", 50, 50) end""";

    private Host open(Palette tint) {
        TestHosts.needGraphics();
        write("main.lua", BUSY);
        Host opened = Host.open(new HostConfig(config)
                .devices(Devices.HEADLESS)
                .mount(Mount.folder(folder))
                .module(new LuaModule().set("tint", tint.color())));
        opened.start();
        return opened;
    }

    @Test
    void twoRunSideBySide() {
        try (Host red = open(Palette.RED);
                Host blue = open(Palette.BLUE)) {
            for (int frame = 0; frame < 3; frame++) {
                red.tick();
                blue.tick();
            }
            assertThat(red.readPixels(new int[0])[0]).isEqualTo(0xFF000000 | RED);
            assertThat(blue.screenshot().rgb(0, 0)).isEqualTo(BLUE);
        }
    }

    /** Threads, files and the collector belong to the whole process, so these hosts get one to themselves. */
    @Test
    void twentyInARowLeaveNoThreadNoFileAndNoObject() throws Exception {
        TestHosts.needGraphics();
        write("main.lua", BUSY);
        // With container support, the JVM's own threads open the files of its control group at any moment.
        try (Command twenty = Command.java(
                folder,
                Map.of(),
                "-XX:+UseSerialGC",
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:-UseContainerSupport",
                Twenty.class.getName())) {
            assertThat(twenty.statusWithin(Duration.ofMinutes(5)))
                    .as(twenty.err())
                    .isZero();
        }
    }

    static final class Twenty {
        private Twenty() {}

        public static void main(String[] args) throws Exception {
            // The class loader opens each jar when it first looks into it, and keeps it open.
            assertThat(ClassLoader.getSystemResource("in no jar")).isNull();
            openFiles();
            Set<Thread> before = Thread.getAllStackTraces().keySet();
            playOne();
            awaitAllBut(before);
            long files = openFiles();
            List<WeakReference<Services>> closed =
                    IntStream.range(0, 20).mapToObj(i -> playOne()).toList();
            awaitAllBut(before);
            // Before the collection, whose cleaners would close a file that was forgotten.
            assertThat(openFiles()).isLessThanOrEqualTo(files);
            System.gc();
            assertThat(closed).allMatch(reference -> reference.get() == null);
        }

        private static void awaitAllBut(Set<Thread> before) throws InterruptedException {
            for (Thread thread : Thread.getAllStackTraces().keySet()) {
                if (!before.contains(thread)) {
                    thread.join(60_000);
                    assertThat(thread.isAlive()).as(thread.getName()).isFalse();
                }
            }
        }

        private static WeakReference<Services> playOne() {
            try (Host one = Host.open(new HostConfig()
                    .devices(Devices.HEADLESS)
                    .window(WindowSettings.DEFAULT.withSize(200, 200))
                    .fixedDt(1.0 / 60)
                    .mount(Mount.folder(Path.of("")))
                    .module(new LuaModule().set("tint", Palette.RED.color())))) {
                one.start();
                one.tick();
                one.tick();
                return new WeakReference<>(one.services());
            }
        }

        private static long openFiles() {
            return ManagementFactory.getOperatingSystemMXBean() instanceof UnixOperatingSystemMXBean unix
                    ? unix.getOpenFileDescriptorCount()
                    : 0;
        }
    }
}
