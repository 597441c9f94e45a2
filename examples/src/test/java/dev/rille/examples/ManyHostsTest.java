package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.Mount;
import dev.rille.lua.LuaModule;
import dev.rille.runtime.color.Palette;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.module.Services;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ManyHostsTest extends ReloadingGameTest {
    private static final String BUSY = """
            load_async("model", "assets/models/astronaut.glb")
            load_async("texture", "assets/textures/sky.png")
            create_body_circle(0, 0, 5)
            play_music(load_music("assets/sounds/theme.wav"))
            play_sound(load_sound("assets/sounds/pop.wav"))
            function draw() clear(tint) draw_text(FONT_DEFAULT, "text", 50, 50) end""";

    private Host open(Palette tint) {
        Needs.graphics();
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

    @Test
    void twentyInARowLeaveNoThreadNoFileAndNoObject() throws Exception {
        playOne();
        long files = openFiles();
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        List<java.lang.ref.WeakReference<Services>> closed =
                IntStream.range(0, 20).mapToObj(i -> playOne()).toList();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (!before.contains(thread)) {
                thread.join(2000);
                assertThat(thread.isAlive()).as(thread.getName()).isFalse();
            }
        }
        System.gc();
        assertThat(closed).allMatch(reference -> reference.get() == null);
        assertThat(openFiles()).isLessThanOrEqualTo(files);
    }

    private java.lang.ref.WeakReference<Services> playOne() {
        try (Host one = open(Palette.RED)) {
            one.tick();
            one.tick();
            return new java.lang.ref.WeakReference<>(one.services());
        }
    }

    private static long openFiles() {
        return ManagementFactory.getOperatingSystemMXBean() instanceof com.sun.management.UnixOperatingSystemMXBean unix
                ? unix.getOpenFileDescriptorCount()
                : 0;
    }
}
