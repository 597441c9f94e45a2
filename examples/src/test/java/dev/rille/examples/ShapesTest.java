package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.platform.Screenshot;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapesTest extends GameTest {
    private static int area(Screenshot picture) {
        return (int) IntStream.range(0, 40000)
                .filter(i -> picture.rgb(i % 200, i / 200) != BLACK)
                .count();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            draw_rectangle_lines(10, 10, 100, 50, 5)                     | 1400
            draw_rounded_rectangle(10, 10, 100, 60, 30)                  | 5227
            draw_circle_lines(100, 100, 80, 20)                          | 8796
            draw_ellipse(100, 100, 80, 30)                               | 7540
            draw_arc(100, 100, 80, 0, 90)                                | 5027
            draw_arc_lines(100, 100, 80, 90, 270, 20)                    | 4398
            draw_line(20, 20, 140, 180, 10)                              | 2000
            draw_polyline({20, 20, 120, 20, 120, 120}, 10)               | 2000
            draw_polygon_lines({20, 20, 120, 20, 120, 120, 20, 120}, 10) | 4000
            draw_polygon({{0, 0}, {100, 0}, {50, 50}, {100, 100}, {0, 100}}) | 7500
            draw_polygon({{x = 0, y = 0}, {x = 0, y = 100}, {x = 100, y = 0}}) | 5000
            """)
    void aShapeHasItsArea(String call, int expected) {
        assertThat(area(draw(call))).isCloseTo(expected, org.assertj.core.data.Percentage.withPercentage(2));
    }

    @ParameterizedTest
    @CsvSource({
        "TOP_LEFT, 100, 100",
        "TOP, 80, 100",
        "CENTER, 80, 90",
        "RIGHT, 60, 90",
        "BOTTOM_LEFT, 100, 80",
        "BOTTOM_RIGHT, 60, 80"
    })
    void anAnchorPlacesTheBox(String anchor, int x, int y) {
        assertThat(inked(draw("draw_rectangle(100, 100, 40, 20, 0, ANCHOR_" + anchor + ")")))
                .isEqualTo(new java.awt.Rectangle(x, y, 40, 20));
    }

    @Test
    void aCircleTakesAnAnchorToo() {
        assertThat(inked(draw("draw_circle(10, 20, 30, 0, ANCHOR_TOP_LEFT)")))
                .isEqualTo(new java.awt.Rectangle(10, 20, 60, 60));
    }

    @Test
    void aGradientIsHalfWayInItsMiddle() {
        Screenshot picture = draw("draw_gradient(0, 0, 200, 200, rgba(200, 0, 0), rgba(0, 0, 100), true)");
        assertNear(picture.rgb(0, 7), 0xC80000);
        assertNear(picture.rgb(100, 150), 0x640032);
    }

    @Test
    void aTranslucentPolylineIsEvenAtItsCorners() {
        Screenshot picture = draw("draw_polyline({20, 20, 120, 20, 120, 120}, 10, rgba(255, 255, 255, 128))");
        assertThat(IntStream.range(0, 40000)
                        .map(i -> picture.rgb(i % 200, i / 200))
                        .distinct())
                .containsExactlyInAnyOrder(BLACK, 0x808080);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hsv(120, 1, 1)         | 0 255 0 255
            hsv(-30, 0.5, 0.8, 9)  | 204 102 153 9
            hex_color('#f80')      | 255 136 0 255
            hex_color('11223380')  | 17 34 51 128
            blend_colors(rgba(0, 100, 200, 0), rgba(100, 100, 0), 0.25) | 25 100 150 64
            """)
    void aColourHasItsChannels(String color, String channels) {
        start("say(get_color_channels(" + color + "))");
        assertThat(said).containsExactly(channels);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hex_color('#12')                  | hexadecimal digits expected
            draw_polygon({1, 2, 'x', 4})      | number expected in item 3
            draw_rectangle(0, 0, 1, 1, 0, 9)  | must be from 0 to 8
            pop_transform()                   | no transform to go back to
            create_texture(2, 2, 'abc')       | pixels
            create_texture(20000, 2)          | 16384
            take_screenshot('../out.png')     | ../out.png
            """)
    void aWrongCallSaysWhy(String call, String message) {
        start("say(pcall(function() " + call + " end))");
        assertThat(said.get(0)).startsWith("false").contains(message);
    }

    @Test
    void numbersThatAreNotFiniteDrawNothingAndEnd() {
        Screenshot picture = draw("""
                for _, v in ipairs { 0 / 0, 1 / 0, -1 / 0 } do
                  pcall(draw_arc, 50, 50, v, v, v) pcall(draw_circle_lines, v, v, v, v)
                  pcall(draw_polygon, { v, v, 0, v, v, 0, v, v }) pcall(draw_polyline, { v, v, v, v }, v)
                  pcall(draw_rounded_rectangle, v, v, v, v, v) pcall(draw_text_box, FONT_DEFAULT, "a b", v, v, v)
                  pcall(draw_text_box, FONT_DEFAULT, "a b", 0, 0, 9, 0, 20, v) pcall(measure_text, FONT_DEFAULT, "a b", v, v, 9)
                end
                draw_rectangle(0, 0, 5, 5, COLOR_RED)""");
        assertThat(picture.rgb(2, 2)).isEqualTo(RED);
    }

    @Test
    void aCircleUnderATransformThatOverflowedIsLeftOut() {
        Screenshot frame = draw("""
                draw_rectangle(0, 0, 5, 5)
                for _, factor in ipairs { 1e30, 1e30, 0 } do scale(factor, factor) end
                draw_circle(50, 50, 10)
                """);
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(0, 0, 5, 5));
    }
}
