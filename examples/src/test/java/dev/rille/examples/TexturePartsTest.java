package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.platform.Screenshot;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Only the green part of a red sheet is drawn, so any red on the screen came from outside the part. */
class TexturePartsTest extends GameTest {
    private static final String SHEETS = """
            local function sheet(width, height, x, y, w, h, filter)
              local texture = create_texture(width, height, ("\\255\\0\\0\\255"):rep(width * height))
              for row = y, y + h - 1 do for column = x, x + w - 1 do
                set_texture_pixel(texture, column % width, row % height, rgba(0, 255, 0))
              end end
              set_texture_filter(texture, filter)
              return texture
            end
            """;
    private static final String PASS_THROUGH = """
            in vec2 fragTexCoord; uniform sampler2D texture0; out vec4 color;
            void main() { color = texture(texture0, fragTexCoord); }
            """;

    private static long count(Screenshot picture, int mask) {
        return IntStream.range(0, picture.width() * picture.height())
                .filter(at -> (picture.rgb(at % picture.width(), at / picture.width()) & mask) != 0)
                .count();
    }

    @ParameterizedTest
    @CsvSource({
        "0, nil", "FLAG_MSAA_4X_HINT, nil",
        "0, load_shader('pass.fs')", "FLAG_MSAA_4X_HINT, load_shader('pass.fs')",
        "FLAG_MSAA_4X_HINT, 'load_shader(\"pass.fs\", \"own.vs\")'"
    })
    void noTexelFromOutsideAPartShows(String flags, String shader) {
        write("pass.fs", PASS_THROUGH);
        write("own.vs", """
                in vec3 vertexPosition; in vec2 vertexTexCoord; uniform mat4 mvp; out vec2 fragTexCoord;
                void main() { fragTexCoord = vertexTexCoord; gl_Position = mvp * vec4(vertexPosition, 1.0); }
                """);
        startHeadless(SHEETS + "function get_config() return { width = 120, height = 120, flags = " + flags + " } end "
                + "local shader = " + shader + "\n" + """
                local seed = 7
                local function random(n) seed = seed * 16807 % 2147483647 return seed % n end
                local filters = { TEXTURE_FILTER_POINT, TEXTURE_FILTER_BILINEAR, TEXTURE_FILTER_TRILINEAR }
                local camera, frame = create_camera2d(), 0
                function draw()
                  frame = frame + 1
                  local width, height = 40 + random(200), 40 + random(200)
                  local w, h = 1 + random(38), 1 + random(38)
                  local x, y = random(width - w), random(height - h)
                  local wraps = frame % 4 == 0
                  if wraps then x = 2 * width - random(w) end
                  local texture = sheet(width, height, x, y, w, h, filters[frame % 3 + 1])
                  if wraps then set_texture_wrap(texture, TEXTURE_WRAP_REPEAT) end
                  local sprite = create_sprite2d(texture)
                  set_sprite2d_frame(sprite, x, y, w, h)
                  if shader then set_shader(shader) end
                  for i, zoom in ipairs { 1, 1, 2.7, 0.6, 0.3, 0.11, 0.04 } do
                    set_camera2d(camera, 0.5, 0.5, 15 * i, 20, zoom, i == 1 and 0 or random(360))
                    begin_camera2d(camera)
                    for j = 0, 5 do draw_texture_part(texture, x, y, j % 2 == 0 and w or -w, h, 0, j * h, w, h) end
                    set_sprite2d_flip(sprite, false, i % 2 == 0)
                    set_sprite2d_transform(sprite, -20.25, 30.5, 1.5, 33)
                    draw_sprite2d(sprite)
                    end_camera2d()
                  end
                  destroy_sprite2d(sprite)
                  destroy_texture(texture)
                end
                """);
        for (int frame = 1; frame <= 48; frame++) {
            tick(1);
            Screenshot picture = host.screenshot();
            assertThat(count(picture, 0xFF0000)).as("red in frame %d", frame).isZero();
            assertThat(count(picture, 0x00FF00)).as("green; logged %s", logged).isPositive();
        }
        assertThat(logged).noneMatch(line -> line.startsWith("ERROR"));
    }

    @Test
    void aMinifiedPartStillUsesItsMipmaps() {
        Screenshot picture = draw(SHEETS + """
                local texture = sheet(64, 64, 16, 16, 32, 32, TEXTURE_FILTER_TRILINEAR)
                for y = 16, 47 do for x = 16, 47, 4 do set_texture_pixel(texture, x, y, rgba(0, 0, 0)) end end
                draw_texture_part(texture, 16, 16, 32, 32, 0, 0, 4, 4)
                """);
        IntStream.range(0, 16).forEach(at -> assertNear(picture.rgb(at % 4, at / 4), 0x00BF00));
    }

    @Test
    void theStretchedMiddleOfANinePatchTakesNothingFromItsBorders() {
        Screenshot picture = draw(SHEETS
                + "draw_nine_patch(sheet(6, 6, 2, 2, 2, 2, TEXTURE_FILTER_BILINEAR), 2, 2, 2, 2, 0, 0, 100, 100)");
        assertThat(new int[] {picture.rgb(1, 1), picture.rgb(2, 2), picture.rgb(97, 50), picture.rgb(98, 50)})
                .containsExactly(0xFF0000, 0x00FF00, 0x00FF00, 0xFF0000);
    }

    @Test
    void aPartOfACanvasKeepsToItself() {
        Screenshot picture = draw("""
                local canvas = create_canvas(32, 32)
                set_texture_filter(canvas, TEXTURE_FILTER_TRILINEAR)
                begin_canvas(canvas) clear(rgba(255, 0, 0)) draw_rectangle(3, 5, 10, 9, rgba(0, 255, 0)) end_canvas()
                draw_texture_part(canvas, 3, 5, 10, 9, 0, 0, 100, 90)
                draw_texture_part(canvas, 3, 5, 10, 9, 150, 0, 2, 2)
                """);
        assertThat(count(picture, 0xFF0000)).isZero();
        assertThat(count(picture, 0x00FF00)).isEqualTo(9004);
    }

    @ParameterizedTest
    @ValueSource(strings = {"POINT", "BILINEAR", "TRILINEAR"})
    void aStripRepeatsAlongOneAxisAndKeepsToItselfAlongTheOther(String filter) {
        Screenshot picture =
                draw(SHEETS + "local texture = sheet(4, 8, 0, 2, 4, 1, TEXTURE_FILTER_" + filter + ")" + """
                set_texture_pixel(texture, 1, 2, rgba(0, 0, 255))
                set_texture_wrap(texture, TEXTURE_WRAP_REPEAT)
                draw_texture_part(texture, -4, 2, 40, 1, 0, 0, 40, 20)
                """);
        IntStream.range(0, 40).forEach(x -> assertThat(picture.rgb(x, 0)).isEqualTo(x % 4 == 1 ? 0x0000FF : 0x00FF00));
    }

    @Test
    void aShaderCanStillAimAtAnotherPart() {
        write("aside.fs", PASS_THROUGH.replace("0, fragTexCoord)", "0, fragTexCoord + vec2(0.5, 0.0))"));
        Screenshot picture = draw(SHEETS + """
                set_shader(load_shader("aside.fs"))
                draw_texture_part(sheet(8, 8, 0, 0, 4, 4, TEXTURE_FILTER_POINT), 0, 0, 4, 4, 0, 0, 40, 40)
                """);
        assertThat(picture.rgb(0, 20)).isEqualTo(0xFF0000);
    }

    @Test
    void aShaderReadsItsOwnTargetAsItWasBeforeTheDraws() {
        write("brighter.fs", """
                uniform sampler2D before; out vec4 color;
                void main() { color = vec4(texture(before, vec2(0.5)).rgb + 0.2, 1.0); }
                """);
        Screenshot picture = draw("""
                local canvas, shader = create_canvas(8, 8), load_shader("brighter.fs")
                set_shader_texture(shader, "before", canvas)
                begin_canvas(canvas)
                clear(rgba(100, 0, 0))
                set_shader(shader)
                for _ = 1, 3 do draw_rectangle(0, 0, 8, 8) end
                set_shader(nil)
                end_canvas()
                draw_texture(canvas, 0, 0)
                """);
        assertNear(picture.rgb(4, 4), 0x973333);
    }
}
