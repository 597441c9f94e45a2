package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.platform.Screenshot;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ClipPlanesTest extends GameTest {
    private static final String SETUP = """
            local camera = CAMERA3D_DEFAULT
            local function look(fovy, projection) set_camera3d(camera, 0, 0, 0, 0, 0, -1, 0, 1, 0, fovy, projection) end
            local function wall(size, depth, tilt, color)
              local model = create_model_plane(size, size)
              set_model_transform(model, 0, 0, -depth, tilt, 0, 0, 1, 1, 1)
              draw_model(model, color)
              return model
            end
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "draw_cube(0, -2, 0, 100, 1, 100, rgba(0, 0, 255)) draw_cube(0, -0.5, -8, 1, 0.1, 1, rgba(0, 0, 255))",
                "draw_cube(0, 0, 0, 1, 1, 1) set_camera3d_clip_planes(camera, 2)"
            })
    void farPlanesThatAreHalfAUnitApartDoNotFight(String more) {
        Screenshot picture = draw(
                SETUP + "look(10) wall(120, 999.5, 70, rgba(0, 255, 0)) wall(100, 1000, 70, rgba(255, 0, 0)) " + more);
        assertThat(picture.rgb(100, 100)).isEqualTo(0x00FF00);
        assertThat(IntStream.range(0, 40_000).map(at -> picture.rgb(at % 200, at / 200)))
                .doesNotContain(0xFF0000);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "draw_cube(0.18, 0.18, -0.1, 0.02, 0.02, 0.001)",
                "local s = create_sprite3d(white) set_sprite3d_transform(s, 0.18, 0.18, -0.1, 0.02) draw_sprite3d(s)",
                "draw_ground_texture(white, 0.18, 0.18, -0.1, 0.1, 0.05)"
            })
    void somethingFarAwayDoesNotCutOffWhatIsNear(String near) {
        Screenshot picture = draw(SETUP + "local white = create_texture(1, 1, { COLOR_WHITE }) "
                + "look(126.87) wall(10, 50000, 90, COLOR_RED) " + near);
        assertThat(picture.rgb(190, 10)).isEqualTo(WHITE);
    }

    @ParameterizedTest
    @CsvSource({
        "CAMERA_PERSPECTIVE, 4.9, false", "CAMERA_PERSPECTIVE, 5.1, true",
        "CAMERA_PERSPECTIVE, 19.9, true", "CAMERA_PERSPECTIVE, 20.1, false",
        "CAMERA_ORTHOGRAPHIC, 4.9, false", "CAMERA_ORTHOGRAPHIC, 19.9, true",
        "CAMERA_ORTHOGRAPHIC, 20.1, false"
    })
    void aPickHitsWhatIsDrawnBetweenThePlanes(String projection, double depth, boolean seen) {
        Screenshot picture = draw(SETUP + "set_camera3d_clip_planes(camera, 5, 20) look(90, " + projection + ") "
                + "local depth = " + depth + "\n" + """
                local sprite = create_sprite3d(create_texture(1, 1))
                set_sprite3d_transform(sprite, 0, 0, -depth, 200)
                say(pick_model(wall(200, depth, 90), 10, 20).hit, pick_sprite3d(sprite, 10, 20).hit)
                """);
        assertThat(picture.rgb(10, 20)).isEqualTo(seen ? WHITE : BLACK);
        assertThat(said).containsExactly(seen + " " + seen);
    }

    @Test
    void planesThatEncloseNothingAreRefused() {
        start("""
                say(pcall(set_camera3d_clip_planes, CAMERA3D_DEFAULT, 0, 10))
                say(pcall(set_camera3d_clip_planes, CAMERA3D_DEFAULT, 10, 10))
                """);
        assertThat(said.get(0)).contains("false", "'near'", "must be from 0.00001");
        assertThat(said.get(1)).contains("false", "'far'", "must be greater than near");
    }
}
