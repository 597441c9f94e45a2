package dev.rille.examples.bench;

import static java.util.Objects.requireNonNull;

import dev.rille.loader.Mount;
import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.host.Devices;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.host.HostConfig;
import dev.rille.runtime.module.Services;
import dev.rille.runtime.pick.CapsuleMove;
import dev.rille.runtime.pick.Shape3d;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Intersectionf;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Instancing, posing and picking in 3D. The argument is an animated model, by default the starter astronaut. */
public final class SceneSpeed {
    private static final int GRID = 500;
    private static final Vector3fc NONE = new Vector3f();
    private static final Vector3fc WHOLE = new Vector3f(1);

    private SceneSpeed() {}

    public static void main(String[] args) throws IOException {
        Path animated = Path.of(args.length > 0 ? args[0] : "assets/models/astronaut.glb")
                .toAbsolutePath();
        Path folder = Files.createTempDirectory("rille-scene");
        folder.toFile().deleteOnExit();
        List<Vector3f> corners = writeTerrain(folder.resolve("terrain.obj"));
        LitScene.writeModels(folder);
        HostConfig config = new HostConfig()
                .devices(Devices.HEADLESS)
                .fixedDt(1.0 / 60)
                .strict(true)
                .mount(Mount.folder(folder))
                .mount(Mount.folder(requireNonNull(animated.getParent())));
        try (Host host = Host.open(config)) {
            host.start();
            Services game = host.services();
            game.cameras()
                    .set(
                            Cameras.DEFAULT,
                            new Vector3f(0, 120, 120),
                            NONE,
                            new Vector3f(0, 1, 0),
                            45,
                            Projection.PERSPECTIVE);
            Frames.printHeader();
            drawCopies(host, "assets/models/rock.glb", 1_000, false);
            drawCopies(host, "assets/models/rock.glb", 10_000, false);
            drawCopies(host, animated.getFileName().toString(), 200, true);
            LitScene.print(host);
            pick(game, corners);
        }
    }

    private static void drawCopies(Host host, String path, int count, boolean animated) {
        Services game = host.services();
        long[] copies = new long[count];
        for (int i = 0; i < count; i++) {
            copies[i] = game.models().create(path);
            game.models()
                    .setTransform(
                            copies[i],
                            new Vector3f(i % 100 - 50f, 0, Math.floorDiv(i, 100) - 50f),
                            new Vector3f(0, (float) i, 0),
                            WHOLE);
            if (animated) {
                game.animations().play(copies[i], i % game.animations().count(copies[i]), 1 + i / 500.0, true, 0);
            }
        }
        Frames.print(
                count + " of " + path.substring(path.lastIndexOf('/') + 1) + (animated ? ", each in its own pose" : ""),
                host,
                () -> {
                    for (long copy : copies) {
                        game.models().draw(copy, 0);
                    }
                });
    }

    private static List<Vector3f> writeTerrain(Path file) throws IOException {
        StringBuilder obj = new StringBuilder();
        List<Vector3f> points = new ArrayList<>();
        List<Vector3f> corners = new ArrayList<>();
        for (int i = 0; i < (GRID + 1) * (GRID + 1); i++) {
            float x = i % (GRID + 1) * 0.2f - 50;
            float z = Math.floorDiv(i, GRID + 1) * 0.2f - 50;
            points.add(new Vector3f(x, (float) (4 * Math.sin(x / 3) * Math.cos(z / 5)), z));
            obj.append("v " + x + " " + points.get(i).y + " " + z + "\n");
            if (i > GRID && i % (GRID + 1) > 0) {
                obj.append("f -1 -2 ")
                        .append(-GRID - 3)
                        .append("\nf -1 ")
                        .append(-GRID - 3)
                        .append(' ')
                        .append(-GRID - 2)
                        .append('\n');
                IntStream.of(i, i - 1, i - GRID - 2, i, i - GRID - 2, i - GRID - 1)
                        .mapToObj(points::get)
                        .forEach(corners::add);
            }
        }
        Files.writeString(file, obj).toFile().deleteOnExit();
        return corners;
    }

    private static void pick(Services game, List<Vector3f> corners) {
        long terrain = game.models().load("terrain.obj");
        Random random = new Random(1);
        Vector3f origin = new Vector3f();
        Vector3f direction = new Vector3f();
        List<Double> tree = new ArrayList<>();
        List<Double> brute = new ArrayList<>();
        for (int ray = 0; ray < 20_000; ray++) {
            float x = 300 + 200 * random.nextFloat();
            float y = 250 + 100 * random.nextFloat();
            long start = System.nanoTime();
            float distance = game.picker()
                    .pickModel(terrain, x, y, Cameras.DEFAULT)
                    .orElseThrow()
                    .distance();
            tree.add((System.nanoTime() - start) / 1e3);
            if (ray % 200 == 0) {
                game.cameras().screenToRay(Cameras.DEFAULT, x, y, origin, direction);
                start = System.nanoTime();
                float expected = nearest(corners, origin, direction);
                brute.add((System.nanoTime() - start) / 1e3);
                if (Math.abs(expected - distance) > 0.01) {
                    throw new IllegalStateException("the tree gave " + distance + " and brute force " + expected);
                }
            }
        }
        double fast = Programs.quantile(tree, 0.5);
        double slow = Programs.quantile(brute, 0.5);
        System.out.printf(
                Locale.ROOT,
                "%nA pick on %d triangles: %.1f µs, %.0f times faster than testing each. The first, which builds the tree: %.0f ms%n",
                corners.size() / 3,
                fast,
                slow / fast,
                tree.get(0) / 1e3);
        walk(game, new long[] {terrain}, fast);
    }

    /** A character runs in a circle over the hills. */
    private static void walk(Services game, long[] level, double pickTime) {
        Shape3d capsule = new Shape3d().setCapsule(0, 5, -20, 0.4, 1.8);
        Vector3d motion = new Vector3d();
        List<Double> times = new ArrayList<>();
        for (int step = 0; step < 100_000; step++) {
            Vector3dc at = capsule.position();
            double towards = Math.atan2(at.z(), at.x()) + Math.PI / 2 + (Math.hypot(at.x(), at.z()) - 20) / 40;
            motion.set(0.1 * Math.cos(towards), motion.y - 0.005, 0.1 * Math.sin(towards));
            long start = System.nanoTime();
            CapsuleMove move = game.collisions3d().moveCapsule(capsule, level, motion, 0.35, 60);
            times.add((System.nanoTime() - start) / 1e3);
            motion.y = move.isGrounded() ? 0 : motion.y;
        }
        double median = Programs.quantile(times, 0.5);
        System.out.printf(
                Locale.ROOT,
                "A capsule's move over them: %.1f µs, the time of %.1f picks%n",
                median,
                median / pickTime);
    }

    private static float nearest(List<Vector3f> corners, Vector3fc origin, Vector3fc direction) {
        float nearest = Float.POSITIVE_INFINITY;
        for (int i = 0; i < corners.size(); i += 3) {
            float distance = Intersectionf.intersectRayTriangle(
                    origin, direction, corners.get(i), corners.get(i + 1), corners.get(i + 2), 1e-12f);
            nearest = distance >= 0 ? Math.min(nearest, distance) : nearest;
        }
        return nearest;
    }
}
