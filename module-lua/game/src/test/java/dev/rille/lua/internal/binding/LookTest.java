package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.Screenshot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LookTest extends Scene3dTest {
    /** Half of the light of 0xCC is 0x95. */
    @ParameterizedTest
    @CsvSource({
        "set_exposure(1), 0xCC",
        "set_exposure(0.5), 0x95",
        "set_sky_intensity(0.5), 0x95",
        "set_sky_intensity(3000) set_exposure(1 / 3000), 0xCC",
        "set_exposure(0.5) set_sky_visible(false), 0xCC"
    })
    void fogMatchesTheBackground(String settings, int expected) {
        Screenshot frame = scene(
                "grey = rgba(204, 204, 204, 255) set_sky_gradient(grey, grey, grey) set_fog(grey, 0, 1) " + settings,
                "clear(grey) draw_cube(0, 0, 0, 2, 2, 2, COLOR_RED)");
        assertThat(frame.rgb(100, 100)).isEqualTo(expected * 0x010101);
        assertThat(frame.rgb(10, 10) & 255).isBetween(expected - 1, expected + 1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "color = faint | 0x666666",
                "texture = t | 0x666666",
                "color = faint, texture = t | 0x292929",
                "color = faint, alpha_mode = ALPHA_OPAQUE | 0xFFFFFF",
                "texture = t, alpha_mode = ALPHA_OPAQUE | 0xFFFFFF"
            })
    void alphaCountsUntilTheGameSetsAMode(String material, int expected) {
        Screenshot frame = scene("""
                faint = rgba(255, 255, 255, 102) t = create_texture(1, 1) set_texture_pixel(t, 0, 0, faint)
                m = create_model_cube(2, 2, 2) set_model_material(m, { %s })""".formatted(material), "draw_model(m)");
        assertThat(frame.rgb(100, 100)).isEqualTo(expected);
    }

    @Test
    void theSunsFunctionsPointALampToItsOwn() {
        start("""
                local lamp = create_point_light(0, 0, 0, COLOR_WHITE, 1)
                say(select(2, pcall(set_light_intensity, lamp, 5)))
                say(select(2, pcall(set_light_color, lamp, COLOR_RED)))""");
        assertThat(said.get(0)).contains("use set_local_light_intensity");
        assertThat(said.get(1)).contains("use set_local_light_color");
    }
}
