package dev.rille.lua.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.Fixtures;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class ShadingReloadTest extends ReloadingGameTest {
    private static final String GAME = """
            function init()
              set_shading(SHADING_PHYSICAL)
              set_sky(load_sky("four.png"))
              set_fog(COLOR_GRAY, 0, 30)
            end
            function draw() draw_sphere(0, 0, 0, 1, COLOR_ORANGE) end
            """;
    private static final List<String> CHANGES = List.of(
            "set_tone_mapping(TONE_ACES)",
            "set_exposure(0.5)",
            "set_light_intensity(1)",
            "set_light_ambient(0.35)",
            "set_fog(COLOR_RED, 0, 9)",
            "disable_fog()",
            "set_sky_rotation(180)",
            "set_sky_intensity(0.5)",
            "set_sky_visible(false)",
            "set_sky_gradient(COLOR_RED, COLOR_GREEN, COLOR_BLUE)",
            "set_sky(nil)",
            "set_shading(SHADING_SIMPLE)");

    /** A row below the banner that reports a failure. */
    private int[] row() {
        tick(1);
        Screenshot frame = host.screenshot();
        return IntStream.range(0, 200).map(x -> frame.rgb(x, 130)).toArray();
    }

    @Test
    void aFailedReloadPutsEachSettingBack() {
        write("four.png", Fixtures.quadrants());
        startHeadless(GAME);
        int[] before = row();
        saveMain(GAME + "function load() " + String.join(" ", CHANGES) + " error('broken') end");
        assertThat(lastLogged()).contains("broken");
        assertThat(row()).isEqualTo(before);
    }

    @Test
    void eachSettingShowsAndARestartPutsItBack() {
        write("four.png", Fixtures.quadrants());
        startHeadless(GAME);
        int[] first = row();
        int[] last = first;
        for (String change : CHANGES) {
            host.services().events().emit("lua.do_string", change);
            int[] changed = row();
            assertThat(changed).as(change).isNotEqualTo(last);
            last = changed;
        }
        host.services().restarts().restart();
        tick(1);
        assertThat(row()).isEqualTo(first);
    }
}
