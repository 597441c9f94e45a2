package dev.rille.examples.bench;

import dev.rille.loader.AssetFiles;
import dev.rille.loader.AssetLoader;
import dev.rille.loader.LoaderSettings;
import dev.rille.loader.Mount;
import dev.rille.loader.TaskState;
import dev.rille.runtime.handle.HandleKind;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.load.Tasks;
import dev.rille.testing.AssetServer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Fetching from a slow host, a second start, and what loading costs the main thread. */
public final class LoaderSpeed {
    private static final int SIDE = 1024;
    private static final int TEXTURES = 50;
    private static final int ROUNDS = 5;

    private LoaderSpeed() {}

    public static void main(String[] args) throws IOException {
        try (Scratch scratch = new Scratch()) {
            loadTextures(scratch.folder());
            try (AssetServer server = new AssetServer()) {
                fetch(server, scratch.folder());
            }
        }
    }

    private static void fetch(AssetServer server, Path folder) {
        List<String> paths = IntStream.range(0, 5000).mapToObj(i -> "file" + i).toList();
        paths.forEach(path -> server.files.put(path, Arrays.copyOf(path.getBytes(StandardCharsets.UTF_8), 20_000)));
        List<String> some = paths.subList(0, 200);
        server.latencyMillis = 50;
        double together = millis(server, folder.resolve("a"), List.of(some));
        double inTurn =
                millis(server, folder.resolve("b"), some.stream().map(List::of).toList());
        server.answers.clear();
        millis(server, folder.resolve("a"), List.of(some));
        System.out.printf(
                Locale.ROOT,
                "200 files at 50 ms: %.0f ms, %.1f times faster than one by one. Bodies on a second start: %d%n",
                together,
                inTurn / together,
                server.answers.stream()
                        .filter(answer -> answer.endsWith(" 200"))
                        .count());
        server.latencyMillis = 0;
        millis(server, folder.resolve("warm"), List.of(paths));
        double few = millis(server, folder.resolve("c"), List.of(paths.subList(0, 500)));
        System.out.printf(
                Locale.ROOT,
                "5000 files take %.1f times as long as 500%n",
                millis(server, folder.resolve("d"), List.of(paths)) / few);
    }

    private static double millis(AssetServer server, Path cache, List<List<String>> batches) {
        try (AssetFiles files = new AssetFiles(List.of(), warning -> {});
                AssetLoader loader = new AssetLoader(files, LoaderSettings.DEFAULT.withCacheFolder(cache))) {
            loader.setHost(server.url());
            long start = System.nanoTime();
            if (!batches.stream().allMatch(batch -> loader.importAssets(batch).finish() == TaskState.DONE)) {
                throw new IllegalStateException("a fetch failed");
            }
            return (System.nanoTime() - start) / 1e6;
        }
    }

    private static void loadTextures(Path folder) throws IOException {
        java.awt.image.BufferedImage image =
                new java.awt.image.BufferedImage(SIDE, SIDE, java.awt.image.BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, SIDE, SIDE, new Random(1).ints((long) SIDE * SIDE).toArray(), 0, SIDE);
        javax.imageio.ImageIO.write(image, "png", folder.resolve("0.png").toFile());
        for (int i = 1; i < TEXTURES; i++) {
            Files.copy(folder.resolve("0.png"), folder.resolve(i + ".png"));
        }
        try (Host host = Host.open(
                new HostConfig().devices(Devices.HEADLESS).strict(true).mount(Mount.folder(folder)))) {
            host.start();
            double idle =
                    Programs.quantile(frames(host, () -> host.services().time().frame() < 200), 0.5);
            Tasks tasks = host.services().tasks();
            List<Double> busy = new ArrayList<>();
            for (int round = 0; round < ROUNDS; round++) {
                long[] each = IntStream.range(0, TEXTURES)
                        .mapToLong(i -> tasks.load(HandleKind.TEXTURE, i + ".png", 0))
                        .toArray();
                long all = tasks.group(each);
                busy.addAll(frames(host, () -> tasks.share(all) < 1));
                Arrays.stream(each).forEach(task -> host.services().textures().destroy(tasks.result(task)));
                host.tick();
            }
            System.out.printf(
                    Locale.ROOT,
                    "Five times 200 MB of textures, in %d frames, add %.1f ms at the median, %.1f at the 99th percentile and %.1f at worst%n",
                    busy.size(),
                    Programs.quantile(busy, 0.5) - idle,
                    Programs.quantile(busy, 0.99) - idle,
                    Collections.max(busy) - idle);
        }
    }

    private static List<Double> frames(Host host, BooleanSupplier going) {
        List<Double> millis = new ArrayList<>();
        while (going.getAsBoolean()) {
            long start = System.nanoTime();
            host.tick();
            millis.add((System.nanoTime() - start) / 1e6);
            LockSupport.parkNanos(start + 16_666_667 - System.nanoTime());
        }
        return millis;
    }
}
