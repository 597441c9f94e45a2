package dev.rille.examples.bench;

import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.host.Host;
import dev.rille.runtime.light.Shading;
import dev.rille.runtime.light.ShadowSettings;
import dev.rille.runtime.model.Models;
import dev.rille.runtime.module.Services;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.joml.Vector3f;

/** The rows of {@link SceneSpeed} that compare a scene with and without lights and shadows. */
final class LitScene {
    private static final int MODELS = 1_000;
    private static final int KINDS = 10;
    private static final int LIGHTS = 32;

    private LitScene() {}

    static void print(Host host) {
        Services game = host.services();
        long[] models = scatter(game.models());
        Runnable draw = () -> {
            for (long model : models) {
                game.models().draw(model, 0);
            }
        };
        long before = game.cameras().active();
        Vector3f up = new Vector3f(0, 1, 0);
        // It is low enough to need several cascades, and still sees nearly all models.
        game.cameras()
                .setActive(
                        game.cameras().create(new Vector3f(0, 8, 62), new Vector3f(), up, 70, Projection.PERSPECTIVE));
        Frames.print("1000 of 10 kinds, unlit", host, draw);

        long[] lights = new long[LIGHTS];
        Arrays.setAll(
                lights, i -> game.lights().createPoint(i % 8 * 12f - 42, 3, Math.floorDiv(i, 8) * 24f - 36, 0, 50, 15));
        game.lights().enableShadows(ShadowSettings.DEFAULT);
        Frames.print("The same with shadows and 32 lights", host, draw);
        game.lighting().setShading(Shading.PHYSICAL);
        Frames.print("The same with physical shading too", host, draw);

        Arrays.stream(lights).forEach(game.lights()::destroy);
        game.lights().disableShadows();
        game.lighting().setShading(Shading.SIMPLE);
        game.lighting().setEnabled(false);
        game.cameras().setActive(before);
    }

    /** Models share a mesh if they come from one file. */
    private static long[] scatter(Models models) {
        long[] all = new long[MODELS];
        for (int i = 0; i < MODELS; i++) {
            all[i] = models.create("kind" + i % KINDS + ".obj");
            Vector3f place = new Vector3f(i % 40 * 2.5f - 50, 0, Math.floorDiv(i, 40) * 4f - 50);
            models.setTransform(all[i], place, new Vector3f(0, (float) i, 0), new Vector3f(1));
        }
        return all;
    }

    /** Writes a pyramid of another height for each kind. */
    static void writeModels(Path folder) throws IOException {
        for (int kind = 0; kind < KINDS; kind++) {
            String corners = "v -1 0 -1\nv -1 0 1\nv 1 0 1\nv 1 0 -1\nv 0 " + (kind + 1) + " 0\n";
            Files.writeString(folder.resolve("kind" + kind + ".obj"), corners + "f 1 2 5\nf 2 3 5\nf 3 4 5\nf 4 1 5\n")
                    .toFile()
                    .deleteOnExit();
        }
    }
}
