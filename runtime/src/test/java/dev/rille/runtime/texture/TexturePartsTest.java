package dev.rille.runtime.texture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.platform.WindowFlag;
import dev.rille.runtime.platform.WindowSettings;
import dev.rille.runtime.testing.RuntimeTest;
import java.util.HexFormat;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector4f;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Only the green part of a red sheet is drawn, so any red on the screen came from outside the part. */
class TexturePartsTest extends RuntimeTest {
    private static final String PASS_THROUGH = """
            in vec2 fragTexCoord; uniform sampler2D texture0; out vec4 color;
            void main() { color = texture(texture0, fragTexCoord); }
            """;

    private long seed = 7;

    private int random(int bound) {
        seed = seed * 16807 % Integer.MAX_VALUE;
        return (int) (seed % bound);
    }

    /** A red texture with a green rectangle, which may wrap around its edges. */
    private long sheet(int width, int height, int x, int y, int w, int h, TextureFilter filter) {
        long texture = textures.create(width, height);
        textures.setPixels(texture, HexFormat.of().parseHex("ff0000ff".repeat(width * height)));
        for (int row = y; row < y + h; row++) {
            for (int column = x; column < x + w; column++) {
                textures.setPixel(texture, column % width, row % height, rgb(0, 255, 0));
            }
        }
        textures.setFilter(texture, filter);
        return texture;
    }

    private void drawPart(long texture, Vector4f source, Vector4f destination) {
        textures.drawPart(texture, source, destination, 0, 0, 0, PLAIN);
    }

    /** Draws a random part of a new sheet at many sizes and angles, as a part and as a sprite. */
    private void drawRandomPart(TextureFilter filter, boolean wraps) {
        int width = 40 + random(200);
        int height = 40 + random(200);
        int w = 1 + random(38);
        int h = 1 + random(38);
        int x = random(width - w);
        int y = random(height - h);
        if (wraps) {
            x = 2 * width - random(w);
        }
        long texture = sheet(width, height, x, y, w, h, filter);
        if (wraps) {
            textures.setWrap(texture, TextureWrap.REPEAT);
        }
        long sprite = sprites2d.create(texture);
        sprites2d.setFrame(sprite, x, y, w, h);
        long camera = cameras2d.create();
        float[] zooms = {1, 1, 2.7f, 0.6f, 0.3f, 0.11f, 0.04f};
        for (int i = 1; i <= zooms.length; i++) {
            cameras2d.set(camera, 0.5f, 0.5f, 15 * i, 20, zooms[i - 1], i == 1 ? 0 : random(360));
            drawState.push();
            drawState.transform(cameras2d.transform(camera));
            for (int j = 0; j <= 5; j++) {
                drawPart(texture, new Vector4f(x, y, j % 2 == 0 ? w : -w, h), new Vector4f(0, j * h, w, h));
            }
            sprites2d.setFlip(sprite, false, i % 2 == 0);
            sprites2d.setTransform(sprite, -20.25f, 30.5f, 1.5f, 33);
            sprites2d.draw(sprite, PLAIN);
            drawState.pop();
        }
        sprites2d.destroy(sprite);
        textures.destroy(texture);
    }

    private static long count(Screenshot picture, int mask) {
        return IntStream.range(0, picture.width() * picture.height())
                .filter(at -> (picture.rgb(at % picture.width(), at / picture.width()) & mask) != 0)
                .count();
    }

    @ParameterizedTest
    @CsvSource({"false,,", "true,,", "false, pass.fs,", "true, pass.fs,", "true, pass.fs, own.vs"})
    @Tag("slow")
    void noTexelFromOutsideAPartShows(boolean multisampled, String fragmentShader, String vertexShader) {
        write("pass.fs", PASS_THROUGH);
        write("own.vs", """
                in vec3 vertexPosition; in vec2 vertexTexCoord; uniform mat4 mvp; out vec2 fragTexCoord;
                void main() { fragTexCoord = vertexTexCoord; gl_Position = mvp * vec4(vertexPosition, 1.0); }
                """);
        config.window(WindowSettings.DEFAULT
                .withSize(120, 120)
                .withFlags(multisampled ? Set.of(WindowFlag.MSAA_4X_HINT) : Set.of()));
        startHeadless();
        for (int frame = 1; frame <= 48; frame++) {
            if (fragmentShader != null) {
                drawState.setShader(shaders.load(fragmentShader, vertexShader));
            }
            drawRandomPart(TextureFilter.values()[frame % 3], frame % 4 == 0);
            Screenshot picture = drawn();
            assertThat(count(picture, 0xFF0000)).as("red in frame %d", frame).isZero();
            assertThat(count(picture, 0x00FF00)).as("green; logged %s", logged).isPositive();
        }
        assertThat(logged).noneMatch(line -> line.startsWith("ERROR"));
    }

    @Test
    void aMinifiedPartStillUsesItsMipmaps() {
        startHeadless();
        long texture = sheet(64, 64, 16, 16, 32, 32, TextureFilter.TRILINEAR);
        for (int y = 16; y < 48; y++) {
            for (int x = 16; x < 48; x += 4) {
                textures.setPixel(texture, x, y, rgb(0, 0, 0));
            }
        }
        drawPart(texture, new Vector4f(16, 16, 32, 32), new Vector4f(0, 0, 4, 4));
        Screenshot picture = drawn();
        IntStream.range(0, 16).forEach(at -> assertNear(picture.rgb(at % 4, at / 4), 0x00BF00));
    }

    @Test
    void theStretchedMiddleOfANinePatchTakesNothingFromItsBorders() {
        startHeadless();
        textures.drawNinePatch(
                sheet(6, 6, 2, 2, 2, 2, TextureFilter.BILINEAR), new Vector4f(2), new Vector4f(0, 0, 100, 100), PLAIN);
        Screenshot picture = drawn();
        assertThat(new int[] {picture.rgb(1, 1), picture.rgb(2, 2), picture.rgb(97, 50), picture.rgb(98, 50)})
                .containsExactly(0xFF0000, 0x00FF00, 0x00FF00, 0xFF0000);
    }

    @Test
    void aPartOfACanvasKeepsToItself() {
        startHeadless();
        long canvas = textures.createCanvas(32, 32);
        textures.setFilter(canvas, TextureFilter.TRILINEAR);
        drawState.beginCanvas(canvas);
        drawState.clear(rgb(255, 0, 0));
        shapes.drawRectangle(3, 5, 10, 9, rgb(0, 255, 0));
        drawState.endCanvas();
        drawPart(canvas, new Vector4f(3, 5, 10, 9), new Vector4f(0, 0, 100, 90));
        drawPart(canvas, new Vector4f(3, 5, 10, 9), new Vector4f(150, 0, 2, 2));
        Screenshot picture = drawn();
        assertThat(count(picture, 0xFF0000)).isZero();
        assertThat(count(picture, 0x00FF00)).isEqualTo(9004);
    }

    @ParameterizedTest
    @EnumSource
    void aStripRepeatsAlongOneAxisAndKeepsToItselfAlongTheOther(TextureFilter filter) {
        startHeadless();
        long texture = sheet(4, 8, 0, 2, 4, 1, filter);
        textures.setPixel(texture, 1, 2, rgb(0, 0, 255));
        textures.setWrap(texture, TextureWrap.REPEAT);
        drawPart(texture, new Vector4f(-4, 2, 40, 1), new Vector4f(0, 0, 40, 20));
        Screenshot picture = drawn();
        IntStream.range(0, 40).forEach(x -> assertThat(picture.rgb(x, 0)).isEqualTo(x % 4 == 1 ? 0x0000FF : 0x00FF00));
    }

    @Test
    void aShaderCanStillAimAtAnotherPart() {
        write("aside.fs", PASS_THROUGH.replace("0, fragTexCoord)", "0, fragTexCoord + vec2(0.5, 0.0))"));
        startHeadless();
        drawState.setShader(shaders.load("aside.fs", null));
        drawPart(sheet(8, 8, 0, 0, 4, 4, TextureFilter.POINT), new Vector4f(0, 0, 4, 4), new Vector4f(0, 0, 40, 40));
        Screenshot picture = drawn();
        assertThat(picture.rgb(0, 20)).isEqualTo(0xFF0000);
    }

    @Test
    void aShaderReadsItsOwnTargetAsItWasBeforeTheDraws() {
        write("brighter.fs", """
                uniform sampler2D before; out vec4 color;
                void main() { color = vec4(texture(before, vec2(0.5)).rgb + 0.2, 1.0); }
                """);
        startHeadless();
        long canvas = textures.createCanvas(8, 8);
        long shader = shaders.load("brighter.fs", null);
        shaders.setTexture(shader, "before", canvas);
        drawState.beginCanvas(canvas);
        drawState.clear(rgb(100, 0, 0));
        drawState.setShader(shader);
        for (int i = 0; i < 3; i++) {
            shapes.drawRectangle(0, 0, 8, 8, PLAIN);
        }
        drawState.setShader(0);
        drawState.endCanvas();
        textures.draw(canvas, 0, 0, 1, 0, PLAIN);
        Screenshot picture = drawn();
        assertNear(picture.rgb(4, 4), 0x973333);
    }
}
