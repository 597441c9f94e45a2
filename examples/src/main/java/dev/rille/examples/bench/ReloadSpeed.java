package dev.rille.examples.bench;

import dev.rille.loader.Mount;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.log.LogLevel;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/** Saves the showcase a thousand times while it runs, and reports the delay and whether anything grows. */
public final class ReloadSpeed {
    private static final int RELOADS = 1000;
    private static final long FRAME_NANOS = 1_000_000_000 / 60;

    private final Host host;
    private final Path script;
    private final String source;
    private final Random pause = new Random(1);
    private long nextFrameAt = System.nanoTime();
    private int running;

    private ReloadSpeed(Host host, Path script) throws IOException {
        this.host = host;
        this.script = script;
        source = Files.readString(script);
        host.services()
                .events()
                .on("drawn", version -> running = version instanceof Double number ? number.intValue() : 0);
    }

    public static void main(String[] args) throws IOException {
        Path game = Files.createTempDirectory("rille-reload");
        game.toFile().deleteOnExit();
        for (String file : List.of("main.lua", "jar.lua")) {
            Files.copy(Path.of("examples/games/showcase", file), game.resolve(file))
                    .toFile()
                    .deleteOnExit();
        }
        HostConfig config = new HostConfig()
                .mount(Mount.folder(game))
                .module("lua", Map.of())
                .devices(Devices.HEADLESS)
                .reload(true)
                .log((level, subsystem, message) -> {
                    if (level == LogLevel.ERROR) {
                        throw new IllegalStateException(message);
                    }
                });
        try (Host host = Host.open(config)) {
            host.start();
            new ReloadSpeed(host, game.resolve("main.lua")).measure();
        }
    }

    private void measure() throws IOException {
        Programs.printHeader(List.of("After reloads", "Heap, MB", "Metaspace, MB", "Threads", "Handles"));
        List<Double> delays = new ArrayList<>();
        for (int version = 1; version <= RELOADS; version++) {
            delays.add(saveAndAwait(version));
            if (version == 100 || version % 500 == 0) {
                printLevels(version);
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%nFrom save to the end of the first new frame: median %.0f ms, 99th percentile %.0f ms%n",
                Programs.quantile(delays, 0.5),
                Programs.quantile(delays, 0.99));
    }

    /** Each version has a hot loop, so that each makes classes, and a resource and a listener of its own. */
    private double saveAndAwait(int version) throws IOException {
        // A save comes at any moment of a frame.
        LockSupport.parkNanos(pause.nextLong(FRAME_NANOS));
        Files.writeString(script, source + """
                create_sprite2d("assets/sprites/star.png")
                event_on("unused", function() end)
                local plain_draw = draw
                function draw() plain_draw() for i = 1, 2000 do sum = i end event_emit("drawn", %d) end
                """.formatted(version));
        long savedAt = System.nanoTime();
        while (running != version) {
            LockSupport.parkNanos(nextFrameAt - System.nanoTime());
            nextFrameAt = System.nanoTime() + FRAME_NANOS;
            host.tick();
        }
        return (System.nanoTime() - savedAt) / 1e6;
    }

    private void printLevels(int reloads) {
        System.gc();
        long metaspace = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace"))
                .mapToLong(pool -> pool.getUsage().getUsed())
                .sum();
        Programs.printRow(List.of(
                reloads,
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1048576.0,
                metaspace / 1048576.0,
                ManagementFactory.getThreadMXBean().getThreadCount(),
                Arrays.stream(HandleKind.values())
                        .mapToInt(host.services().handles()::count)
                        .sum()));
    }
}
