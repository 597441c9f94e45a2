package dev.rille.product.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.TestHosts;
import dev.rille.testing.Command;
import dev.rille.testing.Fixtures;
import dev.rille.testing.Needs;
import dev.rille.testing.Repository;
import java.awt.image.BufferedImage;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each runs in a process of its own with a small heap. {@code -Drille.fuzz=50 -Drille.seed=N} goes on fifty times as long. */
class FuzzTest {
    private static final int TIMES = Integer.getInteger("rille.fuzz", 1);

    @TempDir
    Path folder;

    private String fuzz(Class<?> main, int count) throws Exception {
        TestHosts.needGraphics();
        try (Command run = Command.java(
                folder,
                Map.of(),
                "-Xmx384m",
                main.getName(),
                System.getProperty("rille.seed", "1"),
                Integer.toString(count * TIMES))) {
            int status = run.statusWithin(Duration.ofMinutes(2L * TIMES));
            assertThat(run.out() + run.err()).doesNotContain("FAULT");
            assertThat(status).as(run.out() + run.err()).isZero();
            return run.out();
        }
    }

    @Test
    void noCallOfAnyFunctionGivesAJavaExceptionACrashOrAHang() throws Exception {
        String report = fuzz(ApiFuzz.class, 200);
        // The calls must get past the argument checks too.
        assertThat(report.lines().findFirst().orElseThrow().split(",", -1))
                .as(report)
                .hasSizeLessThan(10);
    }

    @Test
    void noDamagedFileDoesEither() throws Exception {
        writeSamples(Files.createDirectories(folder.resolve("samples")));
        assertThat(fuzz(FileFuzz.class, 60)).containsPattern("Refused: \\d{3}");
    }

    private void writeSamples(Path samples) throws Exception {
        for (String path : List.of(
                "assets/sprites/star.png",
                "assets/models/astronaut.glb",
                "examples/games/shader/ripple.fs",
                "examples/games/showcase/main.lua")) {
            Files.copy(Repository.path(path), samples.resolve(Path.of(path).getFileName()));
        }
        for (String name : List.of("save-1.sav", "recording-1.txt", "package-1.zip")) {
            Files.copy(Repository.storedSample(name), samples.resolve(name));
        }
        BufferedImage image = new BufferedImage(24, 16, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 24, 16, new Random(1).ints(24 * 16).toArray(), 0, 24);
        for (String format : List.of("jpg", "bmp", "gif")) {
            ImageIO.write(image, format, samples.resolve("a." + format).toFile());
        }
        Files.write(
                samples.resolve("a.tga"),
                Arrays.copyOf(new byte[] {0, 0, 10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 8, 0, 8, 0, 24, 0, -65, 1, 2, 3}, 40));
        try (InputStream font =
                getClass().getResourceAsStream("/com/formdev/flatlaf/fonts/roboto/Roboto-Regular.ttf")) {
            Files.copy(font, samples.resolve("a.ttf"));
        }
        String obj =
                "mtllib damaged.mtl\nusemtl red\nv 0 0 0\nv 1 0 0\nv 1 1 0 1 0 0\nv 0 1 0\nvt 0 1\nvn 0 0 1\ns 1\nf 1/1/1 2/1/1 3/1/1 -1/1/1\nf 1 2 3\n";
        Files.writeString(samples.resolve("z.obj"), obj.replace("mtllib", "#"));
        Files.writeString(folder.resolve("whole.obj"), obj);
        Files.writeString(
                samples.resolve("a.mtl"),
                "newmtl red\nKd 1 0 0\nKe 0 0.5 0\nd 0.5\nmap_Kd -s 1 1 1 samples/star.png\n");
        Files.writeString(
                samples.resolve("a.gltf"),
                Fixtures.gltfSquare("{\"pbrMetallicRoughness\": {\"baseColorTexture\": {\"index\": 0}}}")
                        .replace("skin%20a+b.png", "samples/star.png"));
        Files.write(samples.resolve("a.wav"), Fixtures.tone(200, 0.3, 22050, 2));
        for (String encoder : List.of("flac a.wav", "oggenc a.wav", "lame a.wav")) {
            Needs.program(encoder.split(" ", -1)[0]);
            try (Command encode = new Command(samples, Map.of(), List.of(encoder.split(" ", -1)))) {
                assertThat(encode.status()).isZero();
            }
        }
    }
}
