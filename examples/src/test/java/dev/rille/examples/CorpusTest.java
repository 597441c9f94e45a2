package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.loader.Mount;
import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.platform.Screenshot;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Other people's files, which are not part of the project. These run when {@code -Drille.corpus=DIR} names them. */
@org.junit.jupiter.api.condition.EnabledIfSystemProperty(named = "rille.corpus", matches = ".+")
class CorpusTest extends GameTest {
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
        start("");
        long texture = host.services().textures().load(file);
        for (int i = 0; i < expected.getWidth() * expected.getHeight(); i++) {
            int x = i % expected.getWidth();
            int y = i / expected.getWidth();
            int rgba =
                    host.services().colors().packed(host.services().textures().pixel(texture, x, y));
            assertThat(Integer.rotateRight(rgba, 8)).as("%d, %d", x, y).isEqualTo(expected.getRGB(x, y));
        }
    }

    @ParameterizedTest
    @CsvSource({"coin.wav, 0.82", "target.ogg, 2", "target.flac, 2", "country.mp3, 93.6"})
    void aSoundHasItsLength(String file, double seconds) {
        start("");
        assertThat(host.services().sounds().length(host.services().sounds().load("audio/" + file)))
                .isCloseTo(seconds, within(seconds / 100));
    }

    static List<String> waves() throws IOException {
        return files("wav/.*\\.wav");
    }

    @ParameterizedTest
    @MethodSource("waves")
    void aWaveLoads(String file) {
        start("say(get_sound_length(load_sound('" + file + "')) > 0)");
        assertThat(said).containsExactly("true");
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
        startHeadless("""
                local m = load_model("%s")
                local a, b, c, d, e, f = get_model_bounds(m)
                local x, y, z, size = (a + d) / 2, (b + e) / 2, (c + f) / 2, math.max(d - a, e - b, f - c)
                set_camera3d(CAMERA3D_DEFAULT, x + size, y + size, z + 2 * size, x, y, z, 0, 1, 0, 45, 0)
                enable_lighting()
                say(get_model_animation_count(m) > 0)
                play_model_animation(m, get_model_animation_count(m) - 1)
                function draw() draw_model(m) end
                """.formatted(file));
        tick(1);
        int[] first = pixels();
        assertThat(Arrays.stream(first).filter(pixel -> pixel != BLACK).count()).isGreaterThan(50);
        tick(2);
        assertThat(said).containsExactly("" + !Arrays.equals(first, pixels()));
    }
}
