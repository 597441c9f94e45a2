package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.platform.Screenshot;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DrawStateTest extends ReloadingGameTest {
    private static final String SHADER =
            "uniform vec3 paint;\nout vec4 finalColor;\nvoid main() { finalColor = vec4(%s, 1.0); }\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            translate(100, 50) scale(2, 3)                                   | 100 | 50  | 40 | 30
            translate(100, 50) rotate(90)                                    | 90  | 50  | 10 | 20
            translate(5, 5) push_transform() scale(4) pop_transform()        | 5   | 5   | 20 | 10
            scale(5) begin_scissor(30, 20, 150, 10)                          | 30  | 20  | 70 | 10
            begin_scissor(0, 0, 1, 1) end_scissor()                          | 0   | 0   | 20 | 10
            local c = create_camera2d() set_camera2d(c, 20, 10, 100, 100, 2) begin_camera2d(c) | 60 | 80 | 40 | 20
            """)
    void aSettingMovesWhatFollows(String setting, int x, int y, int width, int height) {
        assertThat(inked(draw(setting + " draw_rectangle(0, 0, 20, 10)")))
                .isEqualTo(new java.awt.Rectangle(x, y, width, height));
    }

    @Test
    void aCameraMapsBothWays() {
        start("""
                local c = create_camera2d() set_camera2d(c, 10, 20, 100, 100, 2, 90)
                say(("%.2f %.2f"):format(world_to_screen2d(c, 15, 20)))
                say(("%.2f %.2f"):format(screen_to_world2d(c, 80, 100)))""");
        assertThat(said).containsExactly("100.00 110.00", "10.00 30.00");
    }

    @ParameterizedTest
    @CsvSource({"ALPHA, 404040", "ADDITIVE, C0C0C0", "MULTIPLIED, 202020", "SUBTRACTIVE, 404040", "SCREEN, A0A0A0"})
    void aBlendModeCombines(String mode, String expected) {
        assertNear(
                draw("clear(rgba(128, 128, 128)) set_blend_mode(BLEND_" + mode
                                + ") draw_rectangle(0, 0, 9, 9, rgba(64, 64, 64))")
                        .rgb(4, 4),
                Integer.parseInt(expected, 16));
    }

    @Test
    void aCanvasIsUprightKeepsItsPixelsAndBlendsAsADirectDrawWould() {
        startHeadless("""
                local c = create_canvas(50, 50)
                function init() begin_canvas(c) draw_rectangle(0, 0, 10, 20, rgba(200, 0, 0, 128)) end_canvas() end
                function draw() draw_texture(c, 100, 100) end""");
        tick(3);
        assertThat(inked(host.screenshot())).isEqualTo(new java.awt.Rectangle(100, 100, 10, 20));
        assertNear(host.screenshot().rgb(105, 105), 0x640000);
    }

    @Test
    void aColourAndAVectorAreUniformsToo() {
        write("s.fs", "uniform vec3 c; out vec4 result; void main() { result = vec4(c, 1); }");
        Screenshot frame = draw("""
            local s = load_shader("s.fs") set_shader(s)
            set_shader_value(s, "c", COLOR_RED) draw_rectangle(0, 0, 9, 9)
            set_shader_value(s, "c", require("rille.vec")(0, 1, 1)) draw_rectangle(9, 0, 9, 9)""");
        assertThat(List.of(frame.rgb(4, 4), frame.rgb(12, 4))).containsExactly(RED, 0x00FFFF);
    }

    @Test
    void aMisspeltUniformIsAWarningOnceAndAnUnusedOneIsNone() {
        write("s.fs", "uniform float amounts[2]; out vec4 result; void main() { result = vec4(1); }");
        draw("""
            local s = load_shader("s.fs")
            for _, name in ipairs { "amounts", "amounts[1]", "amount", "amount" } do set_shader_value(s, name, 1) end""");
        assertThat(logged).singleElement().asString().contains("s.fs: it has no uniform named 'amount'");
    }

    @Test
    void aUniformHoldsFromItsCallOn() {
        write("s.fs", SHADER.formatted("paint"));
        Screenshot picture = draw("""
                local s = load_shader("s.fs") set_shader(s)
                set_shader_value(s, "paint", 1, 0, 0) draw_rectangle(0, 0, 10, 10)
                set_shader_value(s, "paint", { 0, 0, 1 }) draw_rectangle(10, 0, 10, 10)
                set_shader() draw_rectangle(20, 0, 10, 10)""");
        assertThat(List.of(picture.rgb(5, 5), picture.rgb(15, 5), picture.rgb(25, 5)))
                .containsExactly(0xFF0000, 0x0000FF, WHITE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"r", "g", "b", "a"})
    void aShaderFindsAGlyphsCoverageInEveryChannel(String channel) {
        write(
                "s.fs",
                "in vec2 fragTexCoord; uniform sampler2D texture0;\n"
                        + SHADER.formatted("vec3(textureLod(texture0, fragTexCoord, 0.0)." + channel + ")"));
        Screenshot picture = draw("""
                draw_text(FONT_DEFAULT, "R", 10, 0, 40, 0, COLOR_WHITE)
                set_shader(load_shader("s.fs")) draw_text(FONT_DEFAULT, "R", 10, 50, 40, 0, COLOR_WHITE)
                set_shader() draw_text(FONT_DEFAULT, "R", 10, 100, 40, 0, COLOR_WHITE)""");
        assertThat(inked(picture).height).isGreaterThan(120);
        for (int y = 0; y < 50; y++) {
            for (int x = 0; x < 50; x++) {
                assertNear(picture.rgb(x, y + 50), picture.rgb(x, y));
                assertNear(picture.rgb(x, y + 100), picture.rgb(x, y));
            }
        }
    }

    @Test
    void aShaderReloadsAndABrokenOneNamesItsLineAndKeepsTheOld() {
        write("s.fs", SHADER.formatted("paint"));
        startHeadless("""
                local s = load_shader("s.fs")
                function init() set_shader_value(s, "paint", 1, 0, 0) end
                function draw() set_shader(s) draw_rectangle(0, 0, 200, 200) end""");
        tick(1);
        write("s.fs", SHADER.formatted("paint.bgr"));
        tickUntil(() -> host.screenshot().rgb(100, 190) == 0x0000FF);
        write("s.fs", SHADER.formatted("no_such_name"));
        tickUntil(() -> logged.toString().contains("no_such_name"));
        assertThat(logged.toString()).contains("s.fs:3");
        tick(1);
        assertThat(host.screenshot().rgb(100, 190)).isEqualTo(0x0000FF);
    }

    @Test
    void anErrorInsideACanvasStillShowsTheErrorScreen() {
        startHeadless(
                "function draw() begin_canvas(create_canvas(8, 8)) scale(0.01) begin_scissor(0, 0, 1, 1) error('no') end");
        tick(2);
        assertThat(inked(host.screenshot())).isEqualTo(new java.awt.Rectangle(0, 0, 200, 200));
    }

    @Test
    void onADenseDisplayDrawsAndScissorKeepTheGamesUnits() {
        config.pixelDensity(2);
        assertThat(
                        inked(
                                draw(
                                        "say(frame.screen_w, get_pixel_density()) begin_scissor(20, 10, 100, 15) draw_rectangle(0, 0, 50, 50)")))
                .isEqualTo(new java.awt.Rectangle(40, 20, 60, 30));
        assertThat(said).containsExactly("200 2");
    }
}
