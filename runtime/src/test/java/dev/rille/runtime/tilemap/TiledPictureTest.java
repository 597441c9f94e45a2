package dev.rille.runtime.tilemap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.loader.Mount;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Command;
import dev.rille.testing.Fixtures;
import dev.rille.testing.Needs;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares maps with the pictures that Tiled's own {@code tmxrasterizer} makes of them. */
@Tag("slow")
class TiledPictureTest extends RuntimeTest {
    private static final int MAPS = 12 * Integer.getInteger("rille.fuzz", 1);
    private static final int BACKGROUND = 0x305070;
    /** Tiled rounds to 8 bits at other steps of blending. */
    private static final int ROUNDING = 4;

    private void open(int width, int height) {
        Needs.program("tmxrasterizer");
        config.window(WindowSettings.DEFAULT.withSize(width, height));
        startHeadless();
    }

    private BufferedImage rasterized(Path file) throws IOException, InterruptedException {
        List<String> words = List.of("tmxrasterizer", "--no-smoothing", file.toString(), "expected.png");
        try (Command program = new Command(folder, Map.of("QT_QPA_PLATFORM", "offscreen"), words)) {
            assertThat(program.status()).as(program.err()).isZero();
        }
        return ImageIO.read(folder.resolve("expected.png").toFile());
    }

    /** Returns the share of the pixels that differ. */
    private double difference(Path root, String path) throws IOException, InterruptedException {
        BufferedImage expected = rasterized(root.resolve(path));
        Tilemaps tilemaps = host.services().tilemaps();
        long map = tilemaps.load(path);
        assertThat(logged).isEmpty();
        assertThat(List.of(tilemaps.width(map), tilemaps.height(map)))
                .as("the size of %s", path)
                .containsExactly(expected.getWidth(), expected.getHeight());
        drawState.clear(rgb(BACKGROUND >> 16, BACKGROUND >> 8 & 255, BACKGROUND & 255));
        tilemaps.draw(map, 0, 0, PLAIN);
        Screenshot actual = drawn();
        tilemaps.destroy(map);
        int different = 0;
        for (int y = 0; y < expected.getHeight(); y++) {
            for (int x = 0; x < expected.getWidth(); x++) {
                different += looksLike(actual.rgb(x, y), expected.getRGB(x, y)) ? 0 : 1;
            }
        }
        return (double) different / expected.getWidth() / expected.getHeight();
    }

    private static boolean looksLike(int actual, int argb) {
        double alpha = (argb >>> 24) / 255.0;
        for (int shift = 0; shift < 24; shift += 8) {
            double expected = (argb >> shift & 255) * alpha + (BACKGROUND >> shift & 255) * (1 - alpha);
            if (Math.abs((actual >> shift & 255) - expected) > ROUNDING) {
                return false;
            }
        }
        return true;
    }

    @ParameterizedTest
    @ValueSource(strings = {"orthogonal", "isometric", "staggered", "hexagonal"})
    void generatedMapsLookAsInTiled(String orientation) throws Exception {
        open(480, 480);
        for (int seed = 0; seed < MAPS; seed++) {
            RandomMap map = new RandomMap(orientation, seed);
            map.images.forEach(this::write);
            write("map.tmx", map.text);
            assertThat(difference(folder, "map.tmx")).as(map.text).isZero();
        }
    }

    @Test
    void hexagonsTurnInStepsOf60Degrees() throws Exception {
        open(400, 200);
        int[] pixels = new int[40 * 48];
        Arrays.setAll(pixels, i -> i % 40 < 20 ? i / 40 < 24 ? 0xFFFF0000 : 0xFF0000FF : i / 40 < 24 ? 0xFF00FF00 : 0);
        write("tile.png", Fixtures.png(40, pixels));
        String cells = IntStream.range(0, 16)
                .mapToObj(flags -> Integer.toUnsignedString(flags << 28 | 1))
                .collect(Collectors.joining(","));
        write("map.tmx", """
                <map orientation="hexagonal" width="8" height="2" tilewidth="44" tileheight="48" hexsidelength="30">
                <tileset firstgid="1" name="t" tilewidth="40" tileheight="48"><image source="tile.png"/></tileset>
                <layer name="l" width="8" height="2"><data encoding="csv">%s</data></layer></map>
                """.formatted(cells));

        // Slanted edges may differ by a pixel. One tile that is turned wrongly makes 4 percent.
        assertThat(difference(folder, "map.tmx")).isLessThan(0.02);
    }

    @Test
    @EnabledIfSystemProperty(named = "rille.corpus", matches = ".+")
    void tiledsOwnExamplesLookAsInTiled() throws Exception {
        Path corpus = Path.of(System.getProperty("rille.corpus"));
        config.mount(Mount.folder(corpus));
        open(1600, 1400);
        for (String name : List.of("desert", "sewers", "isometric_grass_and_water", "hexagonal-mini")) {
            assertThat(difference(corpus, "tiled/" + name + ".tmx")).as(name).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"3.5, -2.25", "-3.5, 2.5", "0.3, -0.5"})
    void anOffsetIsRoundedAsInTiled(double x, double y) throws Exception {
        open(100, 100);
        write("tile.png", TilemapTest.sheet(TilemapTest.COLORS));
        write("map.tmx", """
                <map orientation="orthogonal" width="2" height="2" tilewidth="10" tileheight="10">
                <tileset firstgid="1" name="t" tilewidth="10" tileheight="10"><image source="tile.png"/></tileset>
                <layer name="l" width="2" height="2" offsetx="%s" offsety="%s"><data encoding="csv">1,2,3,4</data></layer></map>
                """.formatted(x, y));
        assertThat(difference(folder, "map.tmx")).isZero();
    }
}
