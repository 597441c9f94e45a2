package dev.rille.runtime.tilemap;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.texture.TextureFilter;
import dev.rille.testing.Fixtures;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TilemapDrawingTest extends TilemapTest {
    private static final String ROW = "1,2,3,0, 0,0,0,0";

    @BeforeEach
    void open() {
        startHeadless();
    }

    private Screenshot through(long map, float x, float y, float zoom, float rotation) {
        long camera = cameras2d.create();
        cameras2d.set(camera, x, y, 100, 100, zoom, rotation);
        drawState.transform(cameras2d.transform(camera));
        tilemaps().draw(map, 0, 0, PLAIN);
        return drawn();
    }

    private static long pixelsOtherThan(int color, Screenshot picture) {
        return IntStream.range(0, 200 * 200)
                .filter(i -> picture.rgb(i % 200, i / 200) != color)
                .count();
    }

    private void fill(long map, int first, int size) {
        for (int i = 0; i < size * size; i++) {
            tilemaps().setTile(map, 0, first + i % size, first + i / size, 2, i % 4);
        }
    }

    @ParameterizedTest
    @EnumSource(TextureFilter.class)
    void squareTilesHaveNoSeamsEvenFarOut(TextureFilter filter) {
        write("plain.png", sheet(RED, GREEN, BLUE));
        long map = tilemaps().create(textures.load("plain.png"), new TilemapLayout(10, 10));
        tilemaps().setFilter(map, filter);
        fill(map, 20_000, 100);
        Random random = new Random(1);
        for (float zoom : new float[] {0.37f, 0.5f, 1, 1.5f, 2.71f, 7}) {
            for (float offset : new float[] {0.5f, 0.25f, random.nextFloat()}) {
                float at = 200_500 + offset;
                Screenshot picture = through(map, at, at, zoom, offset == 0.25f ? 33 : 0);
                assertThat(pixelsOtherThan(GREEN, picture))
                        .as("zoom %s at %s", zoom, offset)
                        .isZero();
            }
        }
    }

    @Test
    void diamondsThatFitTogetherHaveNoSeams() {
        int[] pixels = IntStream.range(0, 64 * 16)
                .map(i -> Math.abs(i % 32 - 15.5) + 2 * Math.abs(i / 64 - 7.5) < 16 ? 0xFF000000 | GREEN : 0)
                .toArray();
        write("diamonds.png", Fixtures.png(64, pixels));
        long map = tilemaps()
                .create(
                        textures.load("diamonds.png"),
                        new TilemapLayout(32, 16).cells(MapOrientation.ISOMETRIC, 32, 16));
        fill(map, -40, 80);
        Random random = new Random(2);
        List<String> seams = new ArrayList<>();
        for (float zoom : new float[] {0.37f, 0.5f, 0.75f, 1, 1.1f, 1.3f, 1.37f, 1.5f, 2, 2.5f, 2.71f, 7}) {
            for (float offset : new float[] {0, 0.5f, 0.25f, random.nextFloat(), random.nextFloat()}) {
                long holes = pixelsOtherThan(GREEN, through(map, offset, offset, zoom, 0));
                if (holes > 0) {
                    seams.add("zoom " + zoom + " at " + offset + ": " + holes);
                }
            }
        }
        assertThat(seams).isEmpty();
    }

    @Test
    void aViewThatScrollsOrJumpsAlwaysShowsTheCellsUnderIt() {
        write("plain.png", sheet(COLORS));
        long map = tilemaps().create(textures.load("plain.png"), new TilemapLayout(10, 10).size(300, 30));
        for (int i = 0; i < 300 * 30; i++) {
            tilemaps().setTile(map, 0, i % 300, i / 300, 1 + i % 300 % 3, 0);
        }
        for (int x : new int[] {100, 110, 120, 130, 140, 150, 160, 170, 2000, 130, 2900, 700, 900, 1100, 1300, 1500}) {
            Screenshot picture = through(map, x, 150, 1, 0);
            assertThat(picture.rgb(0, 0)).isEqualTo(COLORS[(x - 100) / 10 % 3]);
            assertThat(picture.rgb(199, 199)).isEqualTo(COLORS[(x + 99) / 10 % 3]);
        }
    }

    @Test
    void oneFrameCanShowManyViewsOfAMap() {
        write("plain.png", sheet(COLORS));
        long map = tilemaps().create(textures.load("plain.png"), new TilemapLayout(10, 10));
        for (int view = 0; view < 12; view++) {
            tilemaps().setTile(map, 0, 100 * view, 0, 1 + view % 4, 0);
            tilemaps().draw(map, -990 * view, 0, PLAIN);
        }
        Screenshot picture = drawn();
        for (int view = 0; view < 12; view++) {
            assertThat(picture.rgb(10 * view + 5, 5)).isEqualTo(COLORS[view % 4]);
        }
    }

    @Test
    void aTileThatIsSetShowsInTheNextPicture() {
        long map = load(tmx("", layer("", ROW)));
        assertThat(drawnRow(map)).containsExactly(RED, GREEN, BLUE, BLACK);
        tilemaps().setTile(map, 0, 0, 0, 0, 0);
        tilemaps().setTile(map, 0, 3, 0, 4, 0);
        assertThat(drawnRow(map)).containsExactly(BLACK, GREEN, BLUE, WHITE);
        tilemaps().reset(map);
        assertThat(drawnRow(map)).containsExactly(RED, GREEN, BLUE, BLACK);
    }

    @Test
    void animatedTilesFollowTheGamesTime() {
        long map = load(
                tmx("", layer("", ROW)),
                "<tile id='0'><animation><frame tileid='2' duration='90'/><frame tileid='3' duration='200'/></animation></tile>");
        assertThat(drawnRow(map)[0]).isEqualTo(BLUE);
        tickTo(8);
        assertThat(drawnRow(map)[0]).isEqualTo(WHITE);
        time.setPaused(true);
        tick(12);
        assertThat(drawnRow(map)[0]).isEqualTo(WHITE);
        time.setPaused(false);
        tick(10);
        tilemaps().drawTile(map, 1, 50, 50, 0, PLAIN);
        assertThat(drawnRow(map)[0]).isEqualTo(BLUE);
        assertThat(host.screenshot().rgb(50, 59)).isEqualTo(BLUE);
    }

    @Test
    void aHiddenLayerIsDrawnOnlyWhenItIsNamed() {
        long map = load(
                tmx("", "<group name='g'>" + layer("", ROW) + layer("visible='0'", "4,4,4,4,4,4,4,4") + "</group>"));
        tilemaps().setLayerVisible(map, 0, false);
        assertThat(drawnRow(map)).containsOnly(BLACK);
        tilemaps().drawLayer(map, 0, 0, 0, PLAIN);
        assertThat(drawnRow(map)).containsExactly(RED, GREEN, BLUE, BLACK);
        tilemaps().setLayerOpacity(map, 0, 0.5f);
        tilemaps().drawLayer(map, 2, 0, 0, rgb(255, 0, 255));
        assertNear(drawnRow(map)[3], 0x800080);
    }

    @Test
    void parallaxCountsFromTheMiddleOfTheCamerasView() {
        long map = load(tmx(
                "parallaxoriginx='20' parallaxoriginy='100'",
                layer("parallaxx='0.25' parallaxy='1'", "1,0,0,0,0,0,0,0")));
        assertThat(drawnRow(map)[0]).as("with no camera").isEqualTo(RED);
        assertThat(inked(through(map, 20, 100, 1, 0)).x).isEqualTo(80);
        assertThat(inked(through(map, 60, 100, 1, 0)).x).isEqualTo(70);
        assertThat(inked(through(map, 100, 100, 1, 0)).x)
                .as("under a camera that changes nothing")
                .isEqualTo(60);
    }

    @Test
    void aGamesShaderGetsTheTiles() {
        long map = load(tmx("", layer("", ROW)));
        write("swap.fs", """
                #version 330
                in vec2 fragTexCoord;
                out vec4 finalColor;
                uniform sampler2D texture0;
                void main() { finalColor = texture(texture0, fragTexCoord).bgra; }""");
        drawState.setShader(shaders.load("swap.fs", null));
        tilemaps().draw(map, 30, 40, PLAIN);
        assertThat(drawn().rgb(35, 45)).isEqualTo(Integer.reverseBytes(RED << 8));
    }

    @Test
    void aVastEmptyMapIsDrawnAtAnyScale() {
        write("plain.png", sheet(COLORS));
        long map = tilemaps().create(textures.load("plain.png"), new TilemapLayout(10, 10));
        for (int at : new int[] {-1_000_000, 0, 1_000_000}) {
            tilemaps().setTile(map, 0, at, at, 1, 0);
        }
        assertThat(pixelsOtherThan(BLACK, through(map, 0, 0, 2e-6f, 0))).isLessThan(4);
        assertThat(pixelsOtherThan(RED, through(map, 5, 5, 1e4f, 0))).isZero();
    }
}
