package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.platform.Screenshot;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the drawing functions work out themselves, before they call the runtime. */
class DrawingBindingsTest extends GameTest {
    @Test
    void aCameraMapsBothWays() {
        start("""
                local c = create_camera2d() set_camera2d(c, 10, 20, 100, 100, 2, 90)
                say(("%.2f %.2f"):format(world_to_screen2d(c, 15, 20)))
                say(("%.2f %.2f"):format(screen_to_world2d(c, 80, 100)))""");
        assertThat(said).containsExactly("100.00 110.00", "10.00 30.00");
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
    void aChannelIsRoundedAndClamped() {
        start("say(get_color_channels(rgba(-0.6, 1e12, 255.7, -1e12)))");
        assertThat(said).containsExactly("0 255 255 0");
    }
}
