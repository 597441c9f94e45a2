package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A level that overshoots its range is clamped. */
class DrawingLevelsTest extends GameTest {
    @ParameterizedTest
    @CsvSource({"1.02, 1", "-2.8e-17, 0", "0.5, 0.5"})
    void theAmbientLevel(String given, float kept) {
        start("set_light_ambient(" + given + ")");
        assertThat(host.services().lighting().ambient()).isEqualTo(kept);
    }

    @ParameterizedTest
    @CsvSource({"-2.8e-17, 0", "1e9, 100", "0.1, 0.1"})
    void theTimeScale(String given, double kept) {
        start("set_time_scale(" + given + ")");
        assertThat(host.services().time().scale()).isEqualTo(kept);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            rgba(-0.6, 1e12, 255.7, -1e12)                  | 0 255 255 0
            hsv(30, 1.2, 1)                                 | 255 128 0 255
            hsv(0, 0.5, 1.5, 300)                           | 255 128 128 255
            hsv(0, -1, 0.2)                                 | 51 51 51 255
            blend_colors(rgba(0, 0, 0), rgba(9, 9, 9), 1.5) | 9 9 9 255
            blend_colors(rgba(5, 5, 5), rgba(9, 9, 9), -1)  | 5 5 5 255
            """)
    void colours(String color, String channels) {
        start("say(get_color_channels(" + color + "))");
        assertThat(said).containsExactly(channels);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-1e-17", "1e6"})
    void theFadeOfAnAnimation(String fade) {
        start("local m = load_model('assets/models/astronaut.glb') play_model_animation(m, 'walk', 1, true, " + fade
                + ") say(is_model_animation_playing(m))");
        assertThat(said).containsExactly("true");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set_light_ambient, 0/0",
                "set_time_scale, 0/0",
                "set_light_ambient, {}",
                "hsv, 0, {}, 1",
                "play_model_animation, create_model_sphere(1), 0, 1, true, 0/0"
            })
    void whatIsNotANumberIsAnError(String call) {
        start("say(pcall(" + call + "))");
        assertThat(said).singleElement().asString().contains("false", "bad argument");
    }
}
