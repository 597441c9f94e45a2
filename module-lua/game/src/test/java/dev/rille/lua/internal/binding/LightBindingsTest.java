package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.platform.Screenshot;
import java.util.List;
import org.junit.jupiter.api.Test;

class LightBindingsTest extends GameTest {
    @Test
    void aLightReturnsWhatItWasGiven() {
        start("""
                local light = create_spot_light(1, 2, 3, 0, -5, 0, COLOR_RED, 4)
                local function describe()
                  say(get_local_light_position(light))
                  say(get_local_light_direction(light))
                  say(get_local_light_cone(light))
                  say(get_local_light_color(light) == rgba(1, 2, 3), get_local_light_intensity(light),
                      get_local_light_range(light), is_local_light_enabled(light), has_local_light_shadows(light))
                end
                describe()
                set_local_light_position(light, 4, 5, 6)
                set_local_light_direction(light, 2, 0, 0)
                set_local_light_cone(light, 10, 20)
                set_local_light_color(light, rgba(1, 2, 3))
                set_local_light_intensity(light, -1)
                set_local_light_range(light, 7)
                set_local_light_enabled(light, false)
                set_local_light_shadows(light, true)
                describe()
                """);
        assertThat(said)
                .containsExactly(
                        "1 2 3",
                        "0 -1 0",
                        "0 45",
                        "false 4 0 true false",
                        "4 5 6",
                        "1 0 0",
                        "10 20",
                        "true 0 7 false true");
    }

    @Test
    void shadowsTakeOptionsAndTurnLightingOn() {
        start("""
                say(are_shadows_enabled(), pcall(enable_shadows, { resolution = 9 }))
                enable_shadows({ distance = 20, resolution = 512, billboards = false })
                say(are_shadows_enabled())
                disable_shadows()
                say(are_shadows_enabled())
                """);
        assertThat(said.get(0)).startsWith("false false").contains("bad option 'resolution'", "from 256 to 4096");
        assertThat(said).endsWith("true", "false");
        assertThat(host.services().lighting().isEnabled()).isTrue();
    }

    @Test
    void eachViewHasItsOwnLightsAndShadows() {
        startHeadless("""
                enable_shadows({ resolution = 256 })
                set_light_direction(0, 0, -1) set_light_color(rgba(255, 0, 0)) set_light_ambient(0)
                local views = {}
                for i, color in ipairs({ rgba(0, 255, 0), rgba(0, 0, 255) }) do
                  local x = 500 * i
                  create_point_light(x, -1, 0.2, color, 9, 0.5)
                  views[i] = { create_canvas(100, 100), create_camera3d(x, 0, 10, x, 0, 0, 0, 1, 0, 4, CAMERA_ORTHOGRAPHIC) }
                end
                function draw()
                  for i, view in ipairs(views) do
                    begin_canvas3d(view[1], view[2])
                    draw_cube(750, 0, -0.5, 900, 9, 1, COLOR_WHITE)
                    draw_cube(500 * i + 2 * i - 3, 1, 20, 1, 1, 1, COLOR_WHITE)
                    end_canvas3d()
                    draw_texture(view[1], 100 * (i - 1), 0)
                  end
                end
                """);
        tick(2);
        Screenshot frame = host.screenshot();
        assertThat(List.of(frame.rgb(25, 25), frame.rgb(75, 25), frame.rgb(50, 75)))
                .containsExactly(BLACK, 0xFF0000, 0xFFFF00);
        assertThat(List.of(frame.rgb(125, 25), frame.rgb(175, 25), frame.rgb(150, 75)))
                .containsExactly(0xFF0000, BLACK, 0xFF00FF);
    }

    @Test
    void aFailedReloadPutsALightBack() {
        String script = """
                light = create_point_light(1, 2, 3, COLOR_WHITE, 4)
                function update() say(get_local_light_intensity(light)) end
                """;
        config.reload(true);
        start(script);
        writeMain(script + "set_local_light_intensity(light, 9) say('changed') error('oops')");
        tickUntil(() -> said.contains("changed"));
        tick(2);
        assertThat(said).endsWith("4").doesNotContain("9");
    }
}
