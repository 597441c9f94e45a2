package dev.rille.lua.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.ReloadingGameTest;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.Fixtures;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class DrawingRollbackTest extends ReloadingGameTest {
    private static final String GAME = """
            function init()
              file, made = load_texture("four.png"), create_texture(1, 1, { COLOR_RED })
              canvas, shader, model = create_canvas(2, 2), load_shader("flat.fs"), load_model("square.gltf")
              begin_canvas(canvas) draw_rectangle(0, 0, 1, 1) end_canvas()
              set_shader_value(shader, "level", 0.5)
              set_camera3d(CAMERA3D_DEFAULT, 1.5, 1.5, 10, 1.5, 1.5, 0, 0, 1, 0, 4, CAMERA_ORTHOGRAPHIC)
            end
            function draw()
              draw_texture_part(file, 0, 0, 40, 40, 0, 120, 70, 70)
              draw_texture(made, 70, 180, 10)
              draw_texture(canvas, 150, 150, 20)
              draw_model(model)
              set_shader(shader) draw_rectangle(90, 180, 10, 10)
            end
            """;

    /** The rows below the banner that reports a failure. */
    private int[] picture() {
        Screenshot frame = host.screenshot();
        return IntStream.range(120 * 200, 200 * 200)
                .map(at -> frame.rgb(at % 200, at / 200))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "set_texture_pixel(file, 0, 0, COLOR_GRAY) set_texture_pixel(file, 1, 0, COLOR_GRAY) "
                        + "set_texture_pixels(made, { COLOR_BLUE })",
                "set_texture_filter(file, TEXTURE_FILTER_BILINEAR) set_texture_wrap(file, TEXTURE_WRAP_REPEAT)",
                "set_texture_filter(canvas, TEXTURE_FILTER_BILINEAR) begin_canvas(canvas) draw_rectangle(1, 1, 1, 1) "
                        + "end_canvas() set_shader_value(shader, 'level', 1)",
                "set_model_filter(model, TEXTURE_FILTER_POINT)",
                "set_camera3d_clip_planes(CAMERA3D_DEFAULT, 11)"
            })
    void aFailedReloadLeavesThePictureAsItWas(String change) {
        write("four.png", Fixtures.quadrants());
        write("skin a+b.png", Fixtures.quadrants());
        write("square.gltf", Fixtures.gltfSquare("{\"pbrMetallicRoughness\": {\"baseColorTexture\": {\"index\": 0}}}"));
        write("flat.fs", "uniform float level; out vec4 color; void main() { color = vec4(vec3(level), 1.0); }");
        startHeadless(GAME);
        tick(1);
        int[] before = picture();
        saveMain(GAME + "function load() " + change + " error('broken') end");
        assertThat(lastLogged()).contains("broken");
        tick(1);
        assertThat(picture()).isEqualTo(before);
        saveMain(GAME + "function load() " + change + " end");
        tick(1);
        assertThat(picture()).isNotEqualTo(before);
    }
}
