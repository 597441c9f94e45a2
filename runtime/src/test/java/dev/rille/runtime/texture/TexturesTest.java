package dev.rille.runtime.texture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.runtime.text.Fonts;
import dev.rille.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector4f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TexturesTest extends RuntimeTest {
    private long four;

    @BeforeEach
    void loadImage() {
        write("q.png", Fixtures.quadrants());
        startHeadless();
        four = textures.load("q.png");
    }

    /** Checks the middles of the four squares of 50 pixels at the top left. */
    private void assertQuarters(String quarters) {
        Map<String, Integer> colours = Map.of("R", 0xFF0000, "G", 0x00FF00, "B", 0x0000FF, "W", WHITE, "-", BLACK);
        Screenshot picture = drawn();
        assertThat(List.of(picture.rgb(25, 25), picture.rgb(75, 25), picture.rgb(25, 75), picture.rgb(75, 75)))
                .isEqualTo(Stream.of(quarters.split(" ", -1)).map(colours::get).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 |  2 |  2 |               | R G B W
            0 | -2 |  2 |               | G R W B
            0 |  2 | -2 |               | B W R G
            1 |  1 |  2 |               | G G W W
            2 |  2 |  2 |               | G G W W
            2 |  2 |  2 | REPEAT        | R G B W
            2 |  2 |  2 | MIRROR_REPEAT | G R W B
            """)
    void aPartShowsItsPixels(int x, int width, int height, TextureWrap wrap, String quarters) {
        if (wrap != null) {
            textures.setWrap(four, wrap);
        }
        textures.drawPart(four, new Vector4f(x, 0, width, height), new Vector4f(0, 0, 100, 100), 0, 0, 0, PLAIN);
        assertQuarters(quarters);
    }

    @Test
    void aPartTurnsAboutItsOrigin() {
        textures.drawPart(four, new Vector4f(0, 0, 2, 2), new Vector4f(50, 50, 100, 100), 50, 50, 90, PLAIN);
        assertQuarters("B R W G");
    }

    @Test
    void aSpriteFlips() {
        long sprite = sprites2d.create(four);
        sprites2d.setFlip(sprite, true, true);
        sprites2d.setTransform(sprite, 0, 0, 50, 0);
        sprites2d.draw(sprite, PLAIN);
        assertQuarters("W B G R");
    }

    @Test
    void aSpriteShowsItsFrameAroundItsOrigin() {
        long sprite = sprites2d.create(four);
        sprites2d.setFrame(sprite, 0, 1, 2, 1);
        sprites2d.setOrigin(sprite, 1, 0);
        sprites2d.setTransform(sprite, 50, 50, 50, 0);
        sprites2d.draw(sprite, PLAIN);
        assertQuarters("- - B W");
    }

    @Test
    void givenPixelsRunFromTheTop() {
        long texture = textures.create(1, 2);
        textures.setPixels(texture, HexFormat.of().parseHex("ff0000ff0000ffff"));
        textures.draw(texture, 0, 0, 50, 0, PLAIN);
        assertQuarters("R - B -");
    }

    @Test
    void givenPixelsRunFromTheLeft() {
        long texture = textures.create(2, 1);
        textures.setPixels(texture, HexFormat.of().parseHex("00ff00ffffffffff"));
        textures.draw(texture, 0, 50, 50, 0, PLAIN);
        assertQuarters("- - G W");
    }

    @Test
    void aPixelCanBeReadAndSet() {
        textures.setPixel(four, 1, 1, textures.pixel(four, 0, 0));
        textures.draw(four, 0, 0, 50, 0, PLAIN);
        assertQuarters("R G B R");
    }

    @Test
    void aNinePatchKeepsItsBorders() {
        int r = 0xFFFF0000;
        int g = 0xFF00FF00;
        write("n.png", Fixtures.png(3, r, g, r, g, -1, g, r, g, r));
        textures.drawNinePatch(textures.load("n.png"), new Vector4f(1), new Vector4f(10, 10, 100, 50), PLAIN);
        Screenshot picture = drawn();
        assertThat(List.of(
                        picture.rgb(10, 10),
                        picture.rgb(11, 10),
                        picture.rgb(108, 59),
                        picture.rgb(109, 59),
                        picture.rgb(11, 11)))
                .containsExactly(0xFF0000, 0x00FF00, 0x00FF00, 0xFF0000, WHITE);
    }

    private static byte[] redAboveBlue(String format) throws IOException {
        java.awt.image.BufferedImage image =
                new java.awt.image.BufferedImage(16, 32, java.awt.image.BufferedImage.TYPE_INT_RGB);
        for (int i = 0; i < 16 * 32; i++) {
            image.setRGB(i % 16, i / 16, i < 256 ? 0xFF0000 : 0x0000FF);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        javax.imageio.ImageIO.write(image, format, file);
        return file.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "bmp", "gif"})
    void aFormatIsToldByItsContent(String format) throws IOException {
        write("image.dat", redAboveBlue(format));
        textures.draw(textures.load("image.dat"), 0, 0, 1, 0, PLAIN);
        Screenshot picture = drawn();
        assertNear(picture.rgb(8, 4), 0xFF0000);
        assertNear(picture.rgb(8, 28), 0x0000FF);
    }

    @Test
    void aTargaStartsAtItsBottomRow() {
        write("t.tga", HexFormat.of().parseHex("000002000000000000000000010002001800" + "ff0000" + "0000ff"));
        textures.draw(textures.load("t.tga"), 0, 0, 1, 0, PLAIN);
        Screenshot picture = drawn();
        assertThat(List.of(picture.rgb(0, 0), picture.rgb(0, 1))).containsExactly(0xFF0000, 0x0000FF);
    }

    @Test
    void aPhotoIsTurnedAsItsExifSays() throws IOException {
        byte[] jpeg = redAboveBlue("jpeg");
        byte[] turnedRight = HexFormat.of()
                .parseHex(
                        "ffd8ffe10022457869660000" + "4d4d002a00000008" + "0001011200030000000100060000" + "00000000");
        write(
                "p.jpg",
                ByteBuffer.allocate(turnedRight.length + jpeg.length - 2)
                        .put(turnedRight)
                        .put(jpeg, 2, jpeg.length - 2)
                        .array());
        textures.draw(textures.load("p.jpg"), 0, 0, 1, 0, PLAIN);
        Screenshot picture = drawn();
        assertNear(picture.rgb(4, 8), 0x0000FF);
        assertNear(picture.rgb(28, 8), 0xFF0000);
    }

    @Test
    void switchingBetweenSpritesShapesAndTextCostsNoDrawCall() {
        for (int i = 1; i <= 500; i++) {
            textures.draw(four, i, 0, 1, 0, PLAIN);
            shapes.drawCircle(i, 9, 3, PLAIN);
            fonts.draw(Fonts.DEFAULT, "a", i, 20, 20, 1, PLAIN);
        }
        tick(1);
        assertThat(host.services().debug().stats().drawCalls()).isBetween(1, 3);
    }
}
