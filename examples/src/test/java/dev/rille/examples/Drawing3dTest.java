package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.lua.testing.GameTest;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.Fixtures;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The camera of most tests looks along -z and shows 50 pixels to the unit, with the origin at 100, 100. */
class Drawing3dTest extends GameTest {
    private static final String FLAT =
            "set_active_camera3d(create_camera3d(0, 0, 10, 0, 0, 0, 0, 1, 0, 4, CAMERA_ORTHOGRAPHIC)) ";

    @BeforeEach
    void writeFiles() {
        write("four.png", Fixtures.quadrants());
        write("wide.png", Fixtures.png(2, 0xFFFF0000, 0xFF00FF00));
        write(
                "square.gltf",
                Fixtures.gltfSquare("{\"pbrMetallicRoughness\": {\"baseColorFactor\": [0.2158, 1, 0, 1]}}"));
    }

    @Test
    void aModelIsDrawnWhereItsNodesPutIt() {
        Screenshot frame = draw(FLAT + "local m = load_model('square.gltf') draw_model(m) say(get_model_bounds(m))");
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(150, 50, 50, 50));
        assertNear(frame.rgb(175, 75), 0x80FF00);
        assertThat(said).containsExactly("1 0 0 2 1 0");
    }

    @Test
    void aModelFindsItsTextureByItsUri() {
        write(
                "art/skinned.gltf",
                Fixtures.gltfSquare("{\"pbrMetallicRoughness\": {\"baseColorTexture\": {\"index\": 0}}}"));
        write("art/skin a+b.png", Fixtures.quadrants());
        Screenshot frame = draw(FLAT + "draw_model(load_model('art/skinned.gltf'))");
        assertNear(frame.rgb(162, 62), 0xFF0000);
        assertNear(frame.rgb(162, 87), 0x0000FF);
    }

    @Test
    void aModelTurnsAboutXThenYThenZ() {
        write("both.gltf", Fixtures.gltfSquare("{\"doubleSided\": true}"));
        // X takes (x, y, 0) to (x, -y, 0), and Z takes that to (y, x, 0).
        Screenshot frame = draw(
                FLAT
                        + "local m = load_model('both.gltf') set_model_transform(m, 0, 0, 0, 180, 0, 90, 1, 1, 1) draw_model(m)");
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(100, 0, 50, 50));
    }

    @Test
    void perspectiveFollowsTheAngleOfView() {
        Screenshot frame = draw(
                "set_active_camera3d(create_camera3d(0, 0, 5, 0, 0, 0, 0, 1, 0, 90, 0)) draw_cube(0, 0, 0, 2, 2, 2)");
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(75, 75, 50, 50));
    }

    @Test
    void aBillboardKeepsItsAspectAndIsHiddenByWhatIsNearer() {
        Screenshot frame = draw(FLAT + """
                local s = load_sprite3d("wide.png")
                set_sprite3d_transform(s, 0, 1, 0, 1)
                draw_sprite3d(s)
                draw_cube(0, 1, 2, 0.4, 0.4, 0.4, COLOR_BLUE)
                """);
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(50, 25, 100, 50));
        assertThat(List.of(frame.rgb(60, 50), frame.rgb(100, 50), frame.rgb(140, 50)))
                .containsExactly(0xFF0000, BLUE, 0x00FF00);
    }

    @Test
    void translucentThingsAreDrawnFarthestFirst() {
        Screenshot frame = draw(
                FLAT
                        + "draw_cube(0, 0, 2, 1, 1, 1, rgba(255, 0, 0, 128)) draw_cube(0, 0, 0, 1, 1, 1, rgba(0, 0, 255, 128))");
        assertNear(frame.rgb(100, 100), 0x800040);
    }

    @Test
    void aGroundTextureLiesFlat() {
        Screenshot frame = draw(
                "set_active_camera3d(create_camera3d(0, 9, 0, 0, 0, 0, 0, 0, -1, 4, 1)) draw_ground_texture(load_texture('four.png'), 0, 0, 0, 2, 1)");
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(50, 75, 100, 50));
        assertThat(frame.rgb(60, 80)).isEqualTo(0xFF0000);
    }

    @Test
    void lightFallsOffWithTheCosine() {
        Screenshot frame = draw(
                FLAT
                        + "enable_lighting() set_light_ambient(0.2) set_light_direction(0, -math.sqrt(3), -1) draw_cube(0, 0, 0, 1, 1, 1)");
        assertNear(frame.rgb(100, 100), 0x999999);
    }

    @Test
    void picksGiveLocalPointsAndWorldDistancesWithNoGraphics() {
        start(FLAT + """
                local function show(p)
                  local function r(n) return math.floor(n * 100 + 0.5) end
                  say(p.hit, r(p.distance), r(p.point.x), r(p.point.y), r(p.normal.z))
                end
                local m, s = load_model("square.gltf"), load_sprite3d("wide.png")
                set_model_transform(m, -3, 0, 4, 0, 0, 0, 2, 0.5, 1)
                show(pick_model(m, 75, 90))
                show(pick_model(m, 175, 75))
                show(pick_model(m, 175, 75, 0, 0, 0, 1))
                show(pick_sprite3d(s, 140, 90))
                show(pick_sprite3d(s, 140, 70))
                show(pick_sprite3d(s, 140, 70, 0, 0, 1, 2))
                """);
        assertThat(said)
                .containsExactly(
                        "true 600 125 40 100",
                        "false 0 0 0 0",
                        "true 1000 150 50 100",
                        "true 1000 80 20 100",
                        "false 0 0 0 0",
                        "true 900 40 30 100");
    }

    @Test
    void aPickHitsExactlyThePixelsThatWereDrawn() {
        Screenshot frame = draw("""
                local m = load_model("assets/models/rock.glb")
                set_model_transform(m, 1, 0.5, 0, 20, 50, 10, 3, 1.5, 2)
                draw_model(m)
                for y = 0, 199, 4 do for x = 0, 199, 4 do say(pick_model(m, x + 0.5, y + 0.5).hit) end end
                """);
        assertThat(Collections.frequency(said, "true")).isGreaterThan(100);
        assertThat(IntStream.range(0, 2500)
                        .filter(i -> said.get(i).equals("true") != (frame.rgb(i % 50 * 4, i / 50 * 4) != BLACK)))
                .hasSizeLessThan(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{\"mesh\": 0}|{\"mesh\": 0, \"children\": [0]}|node 0 is in a cycle or has two parents",
                "\"indices\": 2|\"indices\": 7|it refers to accessor 7, which does not exist",
                "\"count\": 6|\"count\": 60|accessor 2 reaches past the end of its buffer view",
                "\"byteOffset\": 80|\"byteOffset\": 12|a mesh with 4 vertices has the index 128",
                "\"scenes\"|\"extensionsRequired\": [\"KHR_draco_mesh_compression\"], \"scenes\"|it requires the unsupported extension KHR_draco_mesh_compression",
                "\"buffers\"|buffers|the JSON is damaged or cut short at line 9"
            })
    void aDamagedModelIsACubeAndAMessage(String good, String bad, String message) {
        write("bad.gltf", Fixtures.gltfSquare("{}").replace(good, bad));
        start("say(get_model_bounds(load_model('bad.gltf')))");
        assertThat(said).containsExactly("-0.5 -0.5 -0.5 0.5 0.5 0.5");
        assertThat(logged).containsExactly("ERROR bad.gltf: " + message);
    }
}
