package dev.rille.runtime.asset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.loader.Mount;
import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Other people's files, which are not part of the project. These run when {@code -Drille.corpus=DIR} names them. */
@org.junit.jupiter.api.condition.EnabledIfSystemProperty(named = "rille.corpus", matches = ".+")
@Tag("slow")
class CorpusTest extends RuntimeTest {
    private static final Path CORPUS = Path.of(System.getProperty("rille.corpus", ""));

    private static List<String> files(String pattern) throws IOException {
        try (Stream<Path> all = Files.walk(CORPUS)) {
            return all.map(file -> CORPUS.relativize(file).toString().replace('\\', '/'))
                    .filter(name -> name.matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    static List<String> models() throws IOException {
        return files(".*\\.(gltf|glb|obj)");
    }

    static List<String> images() throws IOException {
        return files("png/[^/]*\\.png");
    }

    @ParameterizedTest
    @MethodSource("images")
    void anImageHasTheExpectedPixels(String file) throws IOException {
        java.awt.image.BufferedImage expected = javax.imageio.ImageIO.read(
                CORPUS.resolve(file.replace("png/", "png/expected/")).toFile());
        start();
        long texture = textures.load(file);
        for (int i = 0; i < expected.getWidth() * expected.getHeight(); i++) {
            int x = i % expected.getWidth();
            int y = i / expected.getWidth();
            int rgba = colors.packed(textures.pixel(texture, x, y));
            assertThat(Integer.rotateRight(rgba, 8)).as("%d, %d", x, y).isEqualTo(expected.getRGB(x, y));
        }
    }

    @ParameterizedTest
    @CsvSource({"coin.wav, 0.82", "target.ogg, 2", "target.flac, 2", "country.mp3, 93.6"})
    void aSoundHasItsLength(String file, double seconds) {
        start();
        assertThat(sounds.length(sounds.load("audio/" + file))).isCloseTo(seconds, within(seconds / 100));
    }

    static List<String> waves() throws IOException {
        return files("wav/.*\\.wav");
    }

    @ParameterizedTest
    @MethodSource("waves")
    void aWaveLoads(String file) {
        start();
        assertThat(sounds.length(sounds.load(file))).isPositive();
    }

    @BeforeEach
    void mountTheCorpus() {
        config.mount(Mount.folder(CORPUS)).strict(true);
    }

    private int[] pixels() {
        Screenshot frame = host.screenshot();
        return IntStream.range(0, 40000).map(i -> frame.rgb(i % 200, i / 200)).toArray();
    }

    @ParameterizedTest
    @MethodSource("models")
    void aModelLoadsDrawsAndMovesIfItHasClips(String file) {
        config.fixedDt(0.37);
        startHeadless();
        long model = models.load(file);
        Vector3f min = new Vector3f();
        Vector3f max = new Vector3f();
        models.bounds(model, min, max);
        Vector3f centre = new Vector3f(min).lerp(max, 0.5f);
        float size = Math.max(max.x - min.x, Math.max(max.y - min.y, max.z - min.z));
        cameras.set(Cameras.DEFAULT, vec(size, size, 2 * size).add(centre), centre, UP, 45, Projection.PERSPECTIVE);
        lighting.setEnabled(true);
        animations.play(model, animations.count(model) - 1, 1, true, 0);
        onDraw = () -> models.draw(model, PLAIN);
        tick(1);
        int[] first = pixels();
        assertThat(Arrays.stream(first).filter(pixel -> pixel != BLACK).count()).isGreaterThan(50);
        tick(2);
        assertThat(!Arrays.equals(first, pixels())).as("moves").isEqualTo(animations.count(model) > 0);
    }
}
