package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.Fixtures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TexturesTest extends GameTest {
    private static final String LOAD = "local t = load_texture('q.png') ";

    @BeforeEach
    void writeImage() {
        write("q.png", Fixtures.quadrants());
    }

    private static List<Integer> corners(Screenshot picture) {
        return List.of(picture.rgb(25, 25), picture.rgb(75, 25), picture.rgb(25, 75), picture.rgb(75, 75));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            draw_texture_part(t, 0, 0, 2, 2, 0, 0, 100, 100)                 | R G B W
            draw_texture_part(t, 0, 0, -2, 2, 0, 0, 100, 100)                | G R W B
            draw_texture_part(t, 0, 0, 2, -2, 0, 0, 100, 100)                | B W R G
            draw_texture_part(t, 1, 0, 1, 2, 0, 0, 100, 100)                 | G G W W
            draw_texture_part(t, 0, 0, 2, 2, 50, 50, 100, 100, 50, 50, 90)   | B R W G
            draw_texture_part(t, 2, 0, 2, 2, 0, 0, 100, 100)                 | G G W W
            set_texture_wrap(t, TEXTURE_WRAP_REPEAT) draw_texture_part(t, 2, 0, 2, 2, 0, 0, 100, 100)        | R G B W
            set_texture_wrap(t, TEXTURE_WRAP_MIRROR_REPEAT) draw_texture_part(t, 2, 0, 2, 2, 0, 0, 100, 100) | G R W B
            local s = create_sprite2d(t) set_sprite2d_flip(s, true, true) set_sprite2d_transform(s, 0, 0, 50) draw_sprite2d(s) | W B G R
            local s = create_sprite2d(t) set_sprite2d_frame(s, 0, 1, 2, 1) set_sprite2d_origin(s, 1, 0) set_sprite2d_transform(s, 50, 50, 50) draw_sprite2d(s) | - - B W
            draw_texture(create_texture(1, 2, string.char(255, 0, 0, 255, 0, 0, 255, 255)), 0, 0, 50) | R - B -
            set_texture_pixel(t, 1, 1, get_texture_pixel(t, 0, 0)) draw_texture(t, 0, 0, 50)          | R G B R
            draw_texture(create_texture(2, 1, {rgba(0, 255, 0), COLOR_WHITE}), 0, 50, 50)             | - - G W
            """)
    void eachQuarterShowsItsPixel(String calls, String quarters) {
        Map<String, Integer> colours = Map.of("R", 0xFF0000, "G", 0x00FF00, "B", 0x0000FF, "W", WHITE, "-", BLACK);
        assertThat(corners(draw(LOAD + calls)))
                .isEqualTo(Stream.of(quarters.split(" ", -1)).map(colours::get).toList());
    }

    @Test
    void aNinePatchKeepsItsBorders() {
        int r = 0xFFFF0000;
        int g = 0xFF00FF00;
        write("n.png", Fixtures.png(3, r, g, r, g, -1, g, r, g, r));
        Screenshot picture = draw("draw_nine_patch(load_texture('n.png'), 1, 1, 1, 1, 10, 10, 100, 50)");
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
        Screenshot picture = draw("draw_texture(load_texture('image.dat'), 0, 0)");
        assertNear(picture.rgb(8, 4), 0xFF0000);
        assertNear(picture.rgb(8, 28), 0x0000FF);
    }

    @Test
    void aTargaStartsAtItsBottomRow() {
        write("t.tga", HexFormat.of().parseHex("000002000000000000000000010002001800" + "ff0000" + "0000ff"));
        Screenshot picture = draw("draw_texture(load_texture('t.tga'), 0, 0)");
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
        Screenshot picture = draw("draw_texture(load_texture('p.jpg'), 0, 0)");
        assertNear(picture.rgb(4, 8), 0x0000FF);
        assertNear(picture.rgb(28, 8), 0xFF0000);
    }

    @Test
    void switchingBetweenSpritesShapesAndTextCostsNoDrawCall() {
        draw(
                LOAD
                        + "for i = 1, 500 do draw_texture(t, i, 0) draw_circle(i, 9, 3) draw_text(FONT_DEFAULT, 'a', i, 20) end");
        assertThat(host.services().debug().stats().drawCalls()).isBetween(1, 3);
    }
}
