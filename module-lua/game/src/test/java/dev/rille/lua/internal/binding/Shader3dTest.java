package dev.rille.lua.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.Screenshot;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Shader3dTest extends Scene3dTest {
    private static final String UNCHANGED =
            "out vec4 finalColor; void main() { finalColor = shadeSurface(getSurface()); }";
    private static final String FLAT = """
            uniform vec4 tint;
            out vec4 finalColor;
            void main() { finalColor = tint; }""";
    private static final String CUBE = "s = load_shader('s.fs') m = create_model_cube(2, 2, 2) set_model_shader(m, s) ";
    private static final String RAYLIB_VERTEX = """
            #version 330
            in vec3 vertexPosition;
            in vec2 vertexTexCoord;
            layout(location = 2) in vec3 vertexNormal;
            uniform mat4 mvp;
            uniform mat4 matModel;
            uniform mat4 matNormal;
            out vec3 fragPosition;
            out vec2 fragTexCoord;
            out vec3 fragNormal;
            void main() {
                fragPosition = vec3(matModel * vec4(vertexPosition, 1.0));
                fragTexCoord = vertexTexCoord;
                fragNormal = normalize(vec3(matNormal * vec4(vertexNormal, 0.0)));
                gl_Position = mvp * vec4(vertexPosition, 1.0);
            }""";

    @ParameterizedTest
    @ValueSource(strings = {"SHADING_SIMPLE", "SHADING_PHYSICAL"})
    void aShaderThatChangesNothingKeepsSkinLightsShadowsAndFog(String shading) {
        write("s.fs", UNCHANGED);
        write("s.vs", RAYLIB_VERTEX);
        Screenshot plain = scene("set_shading(" + shading + ") " + """
                set_active_camera3d(CAMERA3D_DEFAULT) enable_shadows() set_fog(COLOR_GRAY, 4, 12)
                create_point_light(1, 2, 1, COLOR_RED, 5)
                hero = load_model("assets/models/astronaut.glb") set_model_pose(hero, "wave", 20)
                s = load_shader("s.fs", "s.vs")""", """
                draw_model(hero) draw_cube(0, -0.5, 0, 6, 1, 6, COLOR_GREEN) set_model_shader(hero, s)""");
        tick(1);
        Screenshot shaded = host.screenshot();
        // Another order of multiplications may move an edge across a pixel's centre.
        assertThat(IntStream.range(0, 200 * 200)
                        .filter(at ->
                                Math.abs((plain.rgb(at % 200, at / 200) & 255) - (shaded.rgb(at % 200, at / 200) & 255))
                                        > 2))
                .hasSizeLessThan(10);
        assertThat(logged).noneMatch(line -> line.startsWith("ERROR"));
    }

    @Test
    void eachDrawHasTheValuesOfItsTimeAndEqualOnesShareADrawCall() {
        write("s.fs", FLAT);
        Screenshot frame = scene(CUBE, """
                for i = -1, 1 do
                  if i < 1 then set_shader_value(s, "tint", i < 0 and COLOR_RED or COLOR_GREEN) end
                  set_model_transform(m, 3 * i, 0, 0, 0, 0, 0, 1, 1, 1) draw_model(m)
                end
                set_shader_value(s, "tint", COLOR_BLUE) draw_cube(0, 3, 0, 1, 1, 1)""");
        assertThat(List.of(frame.rgb(40, 100), frame.rgb(100, 100), frame.rgb(160, 100), frame.rgb(100, 40)))
                .containsExactly(RED, GREEN, GREEN, WHITE);
        assertThat(host.services().debug().stats().drawCalls()).isEqualTo(3);
    }

    @Test
    void raylibsInputsAreFilledAndRillesOwnNamesAreFree() {
        write("s.fs", """
                #version 330
                in vec3 fragPosition; in vec3 fragNormal; in vec2 fragTexCoord; in vec4 fragColor;
                struct Light { vec3 position; vec4 color; };
                uniform Light lights[2];
                uniform sampler2D texture0;
                uniform sampler2D image;
                uniform vec4 colDiffuse;
                const float PI = 3.14;
                out vec4 result;
                void main() {
                    vec4 base = texture(texture0, fragTexCoord) * colDiffuse * fragColor;
                    vec4 facing = fragPosition.x > 0.0 ? lights[1].color * fragNormal.z : texture(image, fragTexCoord);
                    result = fragPosition.y > 0.0 ? base : facing;
                }""");
        Screenshot frame = scene(CUBE + """
                t = create_texture(1, 1) set_texture_pixel(t, 0, 0, COLOR_BLUE)
                set_shader_texture(s, "image", t) set_shader_value(s, "lights[1].color", COLOR_GREEN)""", "draw_model(m, COLOR_RED)");
        assertThat(List.of(frame.rgb(100, 90), frame.rgb(110, 110), frame.rgb(90, 110)))
                .containsExactly(RED, GREEN, BLUE);
    }

    @Test
    void movedVerticesAndHolesReachTheShadow() {
        write("s.fs", "out vec4 o; void main() { if (fragPosition.y < 0.0) discard; o = vec4(1.0); }");
        write("s.vs", "void main() { fragPosition.x -= 2.0; }");
        Screenshot frame = scene("""
                m = create_model_cube(2, 2, 0.1) set_model_shader(m, load_shader("s.fs", "s.vs"))
                set_model_transform(m, 0, 0, 4, 0, 0, 0, 1, 1, 1)
                enable_shadows() set_light_direction(1, 0, -1) set_light_ambient(0)""", """
                draw_model(m) draw_cube(0, 0, -0.5, 10, 10, 1, COLOR_RED)""");
        assertThat(List.of(frame.rgb(60, 90), frame.rgb(140, 90))).containsExactly(WHITE, BLACK);
        assertThat(List.of(frame.rgb(60, 110), frame.rgb(140, 110), frame.rgb(180, 90)))
                .containsOnly(frame.rgb(20, 20));
    }

    @Test
    void aBillboardsShaderSetsItsAlphaAlsoWhereTheImageIsClear() {
        write("s.fs", FLAT);
        Screenshot frame = scene("""
                s = load_shader("s.fs") b = create_sprite3d(create_canvas(4, 4)) set_sprite3d_shader(b, s)
                set_sprite3d_frame(b, 0, 0, 2, 2) set_shader_value(s, "tint", 1, 1, 1, 0.4)""", "draw_sprite3d(b)");
        assertThat(frame.rgb(100, 100)).isEqualTo(0x666666);
    }

    @Test
    void aShaderFor3dThatIsNotInUseYetIsNoError() {
        write("s.fs", UNCHANGED);
        scene("s = load_shader('s.fs')", "");
        tick(2);
        assertThat(logged).noneMatch(line -> line.contains("s.fs"));
    }

    @Test
    void aFaultIsReportedAlsoBeforeTheShaderIsInUse() {
        write("s.fs", "\n" + UNCHANGED.replace("getSurface", "getSurfase"));
        scene("s = load_shader('s.fs')", "");
        tick(2);
        assertThat(logged)
                .filteredOn(line -> line.contains("s.fs"))
                .singleElement()
                .asString()
                .contains("s.fs:2", "getSurfase");
    }

    @Test
    void aBadEditNamesItsLineAndKeepsTheLastVersion() {
        config.reload(true);
        write("s.fs", FLAT);
        scene(CUBE + "set_shader_value(s, 'tint', COLOR_RED)", "draw_model(m)");
        write("s.fs", "in vec3\nfragNormal; /*\n*/" + FLAT.replace("= tint", "= tnit"));
        tickUntil(() -> logged.stream().anyMatch(line -> line.contains("s.fs:5") && line.contains("tnit")));
        assertThat(host.screenshot().rgb(100, 115)).isEqualTo(RED);
        write("s.fs", FLAT.replace("= tint", "= tint.bgra"));
        tickUntil(() -> host.screenshot().rgb(100, 115) == 0x3729E6);
    }

    @Test
    void aFailedReloadPutsTheShaderAndItsValuesBack() {
        config.reload(true);
        write("s.fs", FLAT);
        String main = CUBE + "set_shader_value(s, 'tint', COLOR_RED) function draw() draw_model(m) end\n";
        startHeadless(main);
        tick(1);
        writeMain(main + "set_shader_value(s, 'tint', COLOR_GREEN) set_model_shader(m) error('stop')");
        tickUntil(() -> logged.stream().anyMatch(line -> line.contains("stop")));
        tick(1);
        assertThat(host.screenshot().rgb(100, 150)).isEqualTo(RED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"in float heigth;", "flat in highp float height, heigth;"})
    void anInputThatNothingWritesIsNamed(String declaration) {
        write("s.fs", declaration + " out vec4 o; void main() { o = vec4(heigth); }");
        write("s.vs", "out float height; void main() { height = 0.5; }");
        Screenshot frame = scene(CUBE.replace("'s.fs'", "'s.fs', 's.vs'"), "draw_model(m, COLOR_RED)");
        tick(2);
        assertThat(frame.rgb(100, 100)).isEqualTo(RED);
        assertThat(logged)
                .filteredOn(line -> line.contains("s.fs"))
                .singleElement()
                .asString()
                .contains("nothing writes its input 'heigth'");
    }

    @Test
    void inputsThatAreWrittenOrUnusedOrLeftOutAreNoFault() {
        write("s.fs", """
                in float height, unused;
                #ifdef NEVER
                in float other; float read() { return other; }
                #endif
                float twice(in float x);
                float twice(in float x) { return 2.0 * x; }
                out vec4 o; void main() { o = vec4(twice(height)); }""");
        write("s.vs", "out float height; void main() { height = 0.2; }");
        assertThat(scene(CUBE.replace("'s.fs'", "'s.fs', 's.vs'"), "draw_model(m)")
                        .rgb(100, 100))
                .isEqualTo(0x666666);
    }

    @Test
    void aModelsShaderIn2dIsExplained() {
        write("s.fs", "out vec4 o; void main() { Surface s = getSurface(); o = shadeSurface(s); }");
        scene("s = load_shader('s.fs')", "set_shader(s) draw_rectangle(0, 0, 9, 9) set_shader()");
        tick(1);
        assertThat(logged).anyMatch(line -> line.contains("s.fs") && line.contains("only on models and billboards"));
    }
}
