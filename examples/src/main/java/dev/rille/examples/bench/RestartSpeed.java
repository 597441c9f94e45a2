package dev.rille.examples.bench;

import dev.rille.loader.Mount;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.input.Key;
import dev.rille.runtime.log.LogLevel;
import dev.rille.runtime.module.Restarts;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;

/** Times restarts of the showcase, and replays of ten minutes of the platformer. */
public final class RestartSpeed {
    private static final int RESTARTS = 100;
    private static final int TEN_MINUTES = 36_000;

    private RestartSpeed() {}

    public static void main(String[] args) throws IOException {
        try (Scratch saves = new Scratch()) {
            Programs.printHeader(List.of(
                    "Work", "First, ms", "Median, ms", "Worst, ms", "Heap after the first, MB", "after the last, MB"));
            try (Host host = open("showcase", saves)) {
                play(host, 60);
                measure("restart the showcase", host, RESTARTS, Restarts::restart);
            }
            try (Host host = open("platformer", saves)) {
                play(host, TEN_MINUTES);
                measure("replay 10 minutes of the platformer", host, 3, restarts -> restarts.replay(0));
            }
        }
    }

    private static Host open(String game, Scratch saves) {
        Host host = Host.open(new HostConfig()
                .mount(Mount.folder(Path.of("examples/games", game)))
                .module(
                        "lua",
                        Map.of("heap-guard", "on", "save-dir", saves.folder().toString()))
                .devices(Devices.HEADLESS)
                .fixedDt(1.0 / 60)
                .reload(true)
                .log((level, subsystem, message) -> {
                    if (level == LogLevel.ERROR || level == LogLevel.WARN) {
                        throw new IllegalStateException(message);
                    }
                }));
        host.start();
        return host;
    }

    /** Runs and jumps at random, with the mouse always on the move. */
    private static void play(Host host, int frames) {
        Random random = new Random(1);
        List<Key> keys = List.of(Key.LEFT, Key.RIGHT, Key.SPACE);
        for (int frame = 0; frame < frames; frame++) {
            if (random.nextInt(10) == 0) {
                host.inputFeed().key(keys.get(random.nextInt(keys.size())).code(), random.nextBoolean());
            }
            host.inputFeed().moveMouse(random.nextInt(800), random.nextInt(450));
            host.tick();
        }
    }

    /** Each time runs from the request to the end of the first frame that is shown. */
    private static void measure(String name, Host host, int times, Consumer<Restarts> request) {
        List<Double> millis = new ArrayList<>();
        List<Double> heaps = new ArrayList<>();
        for (int i = 0; i < times; i++) {
            long start = System.nanoTime();
            request.accept(host.services().restarts());
            host.tick();
            millis.add((System.nanoTime() - start) / 1e6);
            System.gc();
            heaps.add(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() / 1048576.0);
        }
        Programs.printRow(List.of(
                name,
                millis.get(0),
                Programs.quantile(millis, 0.5),
                Collections.max(millis),
                heaps.get(0),
                heaps.get(times - 1)));
    }
}
