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
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;

/** Edits the showcase while it runs, and reports the delay, what the heap's size adds to it, and whether anything grows. */
public final class ReloadSpeed {
    private static final int RELOADS = 1000;
    private static final long FRAME_NANOS = 1_000_000_000 / 60;

    /** Each version has a hot loop, so that each makes classes. */
    private static final String FUNCTION_EDIT = """
            local plain_draw = draw
            function draw() plain_draw() for i = 1, 2000 do sum = i end event_emit("drawn", VERSION) end
            """;

    /** Each version changes a constant, a field that was computed from it, and a resource. */
    private static final String VALUE_EDIT = """
            local NUMBER = VERSION
            local state = { frames = 0, version = NUMBER, color = create_color(NUMBER % 256, 0, 0) }
            event_on("unused", function() return NUMBER end)
            local plain_draw = draw
            function draw() plain_draw() event_emit("drawn", state.version) end
            """;

    private final Host host;
    private final Path script;
    private final String source;
    private final Random pause = new Random(1);
    private final List<Double> delays = new ArrayList<>();
    private final List<Double> frames = new ArrayList<>();
    private long nextFrameAt = System.nanoTime();
    private int running;

    private ReloadSpeed(Host host, Path script, String source) {
        this.host = host;
        this.script = script;
        this.source = source;
        host.services()
                .events()
                .on("drawn", version -> running = version instanceof Double number ? number.intValue() : 0);
    }

    public static void main(String[] args) throws IOException {
        Programs.printHeader(List.of(
                "Edit",
                "Live tables",
                "Reloads",
                "First, ms",
                "Median, ms",
                "Worst, ms",
                "Its frame: median, ms",
                "worst, ms"));
        List<List<Object>> levels = new ArrayList<>();
        // The first row is the only one on a cold JVM.
        measure("a function", FUNCTION_EDIT, 2000, RELOADS, levels);
        measure("a function", FUNCTION_EDIT, 2000, 100, new ArrayList<>());
        measure("a function", FUNCTION_EDIT, 2_000_000, 100, new ArrayList<>());
        measure("a value and a resource", VALUE_EDIT, 2000, RELOADS, levels);
        System.out.println();
        Programs.printHeader(List.of("Edit", "After reloads", "Heap, MB", "Metaspace, MB", "Threads", "Handles"));
        levels.forEach(Programs::printRow);
    }

    private static void measure(String name, String edit, int tables, int reloads, List<List<Object>> levels)
            throws IOException {
        Path game = Files.createTempDirectory("rille-reload");
        game.toFile().deleteOnExit();
        Files.copy(Path.of("examples/games/showcase/jar.lua"), game.resolve("jar.lua"))
                .toFile()
                .deleteOnExit();
        String source = Files.readString(Path.of("examples/games/showcase/main.lua"))
                + "local live = {} function init() for i = 1, " + tables + " do live[i] = { n = i } end end\n" + edit;
        Path script = Files.writeString(game.resolve("main.lua"), source.replace("VERSION", "0"));
        script.toFile().deleteOnExit();
        HostConfig config = new HostConfig()
                .mount(Mount.folder(game))
                .module("lua", Map.of("heap-guard", "on"))
                .devices(Devices.HEADLESS)
                .reload(true)
                .log((level, subsystem, message) -> {
                    if (level == LogLevel.ERROR) {
                        throw new IllegalStateException(message);
                    }
                });
        try (Host host = Host.open(config)) {
            host.start();
            host.tick();
            ReloadSpeed run = new ReloadSpeed(host, script, source);
            for (int version = 1; version <= reloads; version++) {
                run.editAndAwait(version);
                if (version == 100 || version % 500 == 0) {
                    levels.add(run.levels(name, version));
                }
            }
            Programs.printRow(List.of(
                    name,
                    tables,
                    reloads,
                    run.delays.get(0),
                    Programs.quantile(run.delays, 0.5),
                    Collections.max(run.delays),
                    Programs.quantile(run.frames, 0.5),
                    Collections.max(run.frames)));
        }
    }

    private void editAndAwait(int version) throws IOException {
        // An edit comes at any moment of a frame.
        LockSupport.parkNanos(pause.nextLong(FRAME_NANOS));
        Files.writeString(script, source.replace("VERSION", Integer.toString(version)));
        long editedAt = System.nanoTime();
        long frameBegan = 0;
        while (running != version) {
            LockSupport.parkNanos(nextFrameAt - System.nanoTime());
            frameBegan = System.nanoTime();
            nextFrameAt = frameBegan + FRAME_NANOS;
            host.tick();
        }
        delays.add((System.nanoTime() - editedAt) / 1e6);
        frames.add((System.nanoTime() - frameBegan) / 1e6);
    }

    private List<Object> levels(String name, int reloads) {
        System.gc();
        long metaspace = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getName().equals("Metaspace"))
                .mapToLong(pool -> pool.getUsage().getUsed())
                .sum();
        return List.of(
                name,
                reloads,
                ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1048576.0,
                metaspace / 1048576.0,
                ManagementFactory.getThreadMXBean().getThreadCount(),
                Arrays.stream(HandleKind.values())
                        .mapToInt(host.services().handles()::count)
                        .sum());
    }
}
