package dev.rille.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.platform.Screenshot;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelAnimationTest extends ModelTest {
    private static String clip(String name, String path, String interpolation, String times, String values) {
        return "{'name': '%s', 'channels': [{'sampler': 0, 'target': {'node': 0, 'path': '%s'}}], 'samplers': [{'interpolation': '%s', 'input': @SCALAR(%s), 'output': %s}]}"
                .formatted(name, path, interpolation, times, values);
    }

    private void sliding() {
        square(
                "",
                "",
                ", 'animations': [" + clip("right", "translation", "LINEAR", "0 2", "@VEC3(0 0 0  1 0 0)") + ", "
                        + clip("up", "translation", "STEP", "0 1", "@VEC3(0 1 0  0 1 0)") + "]");
    }

    @ParameterizedTest
    @CsvSource({
        "STEP,0 0 0  1 0 0,0",
        "LINEAR,0 0 0  1 0 0,25",
        "CUBICSPLINE,0 0 0  0 0 0  2 0 0   0 0 0  1 0 0  0 0 0,72"
    })
    void keysAreInterpolated(String interpolation, String values, int hundredths) {
        // A quarter into two seconds. The cubic has 5/32 of the end, and 9/64 of the tangent times the span.
        square(
                "",
                "",
                ", 'animations': [" + clip("", "translation", interpolation, "0 2", "@VEC3(" + values + ")") + "]");
        start(SETUP + "draw_model(m, nil, 0, 30 + 120) say((round(get_model_bounds(m))))");
        assertThat(said).containsExactly("" + hundredths);
    }

    @Test
    void aRotationTakesTheShortArcAtAnEvenSpeed() {
        square(
                "",
                "",
                ", 'animations': [" + clip("", "rotation", "LINEAR", "0 1", "@VEC4(0 0 0 1  0 0 -0.8660254 -0.5)")
                        + "]");
        start(SETUP + "set_model_pose(m, 0, 15) say(round(get_model_bounds(m)))");
        assertThat(said).containsExactly("-50 0 0 87 137 0");
    }

    @Test
    void eachDrawHasItsOwnFrame() {
        sliding();
        Screenshot frame = draw(SETUP + """
                draw_model(m, COLOR_RED, 0, 60) draw_model(m, COLOR_BLUE, "up", 0)
                say(get_model_animation_count(m), get_model_animation_name(m, 1), get_model_animation_duration(m, "right"), get_model_animation_frame_count(m, 0))
                say(pcall(draw_model, m, nil, "jump"))
                """);
        assertThat(List.of(frame.rgb(120, 75), frame.rgb(170, 75), frame.rgb(120, 25)))
                .containsExactly(BLACK, RED, BLUE);
        assertThat(said.get(0)).isEqualTo("2 up 2 120");
        assertThat(said.get(1)).contains("the model has no clip named 'jump'; it has right, up");
    }

    @Test
    void aClipPlaysInGameTimeEndsAndFades() {
        sliding();
        config.fixedDt(0.25);
        start(SETUP + """
                local other, frames = create_model("model"), 0
                play_model_animation(m, "right", 2, false)
                function update()
                  frames = frames + 1
                  local x, y = round(get_model_bounds(m))
                  say(x, y, is_model_animation_playing(m), (get_model_bounds(other)))
                  if frames == 5 then play_model_animation(m, "up", 1, true, 1) end
                end
                """);
        tick(6);
        assertThat(said)
                .containsExactly(
                        "25 0 true 0", "50 0 true 0", "75 0 true 0", "100 0 false 0", "100 0 false 0", "75 25 true 0");
    }

    @Test
    void twoSkinsAreDrawnAndHitAsPosed() {
        gltf("""
                'nodes': [{'name': 'hand'}, {'name': 'root', 'translation': [-1, -2, 0]}, {}, {'mesh': 0, 'skin': 0, 'translation': [9, 9, 9]}, {'mesh': 0, 'skin': 1}],
                'skins': [{'joints': [2, 0]}, {'joints': [1, 1], 'inverseBindMatrices': @MAT4(1 0 0 0 0 1 0 0 0 0 1 0 0 1 0 1  1 0 0 0 0 1 0 0 0 0 1 0 0 1 0 1)}],
                'meshes': [{'primitives': [{%s, 'JOINTS_0': @VEC4:int(0 1 0 0  0 1 0 0  0 1 0 0  0 1 0 0), 'WEIGHTS_0': @VEC4(1 0 0 0  1 0 0 0  .5 .5 0 0  .5 .5 0 0)}}]}],
                'animations': [%s]""".formatted(SQUARE, clip("", "translation", "LINEAR", "0 2", "@VEC3(0 0 0  0 2 0)")));
        Screenshot frame = draw(SETUP + """
                say(pick_model(m, 125, 30).hit)
                draw_model(m, nil, 0, 60)
                say(pick_model(m, 125, 30).hit, pick_model(m, 75, 125).hit, round(get_model_bounds(m)))
                set_model_transform(m, 5, 0, 0, 0, 0, 90, 2, 2, 2)
                say(round(get_model_joint_transform(m, "hand")))
                """);
        assertThat(inked(frame)).isEqualTo(box(50, 25, 100, 125));
        assertThat(said).containsExactly("false", "true true -100 -100 0 100 150 0", "300 0 0 0 0 9000 200 200 200");
    }

    @Test
    void morphTargetsAreDrawnAndHitAsPosed() {
        gltf("'nodes': [{'mesh': 0}], 'meshes': [{'weights': [1, 0], 'primitives': [{" + SQUARE
                + "}, 'targets': [{'POSITION': @VEC3(0 0 0  1 0 0  0 0 0  1 0 0)},"
                + "{'POSITION': @VEC3(0 -2 0  0 -2 0  0 0 0  0 0 0)}]}]}], 'animations': ["
                + clip("", "weights", "LINEAR", "0 2", "@SCALAR(0 0  0 1)") + "]");
        Screenshot frame = draw(
                SETUP
                        + "say(get_model_bounds(m)) draw_model(m, nil, 0, 60) say(pick_model(m, 125, 145).hit, pick_model(m, 175, 75).hit)");
        assertThat(inked(frame)).isEqualTo(box(100, 50, 50, 100));
        assertThat(said).containsExactly("0 0 0 2 1 0", "true false");
    }

    @Test
    void morphTargetsAndPosesMayFillSeveralRowsOfATexture() {
        // The square's own vertices follow 3,000 that nothing draws, and its draw follows 3,000 in another pose.
        String unused = "0 0 0 ".repeat(3000);
        gltf("""
                'nodes': [{'mesh': 0}], 'meshes': [{'primitives': [{'mode': 5, 'indices': @SCALAR:int(3000 3001 3002 3003),
                'attributes': {'POSITION': @VEC3(%1$s 0 0 0  1 0 0  0 1 0  1 1 0), 'NORMAL': @VEC3(%2$s)},
                'targets': [{'POSITION': @VEC3(%1$s 0 0 0  1 0 0  0 0 0  1 0 0)}, {'POSITION': @VEC3(%1$s 0 -2 0  0 -2 0  0 0 0  0 0 0)}]}]}],
                'animations': [%3$s]""".formatted(unused, "0 0 1 ".repeat(3004), clip("", "weights", "LINEAR", "0 2", "@SCALAR(0 0  1 1)")));
        Screenshot frame = draw(SETUP + "for i = 1, 3000 do draw_model(m, nil, 0, 0) end draw_model(m, nil, 0, 60)");
        assertThat(inked(frame)).isEqualTo(box(100, 50, 75, 100));
    }

    @Test
    void aBoneWinsOverAMeshOfItsName() {
        gltf(
                "'nodes': [{'name': 'head', 'mesh': 0}, {'name': 'head', 'translation': [0, 2, 0]}], 'meshes': [{'primitives': [{"
                        + SQUARE + "}}]}]");
        start(SETUP + "say((select(2, get_model_joint_transform(m, 'head'))))");
        assertThat(said).containsExactly("2");
    }

    @Test
    void aJointsTransformPutsAnotherModelInItsPlace() {
        gltf(
                "'nodes': [{'name': 'hand', 'mesh': 0, 'translation': [1, 2, 3], 'rotation': [0.1, 0.7, -0.5, 0.5]}], 'meshes': [{'primitives': [{"
                        + SQUARE + "}}]}]");
        start(SETUP + """
                for _, turn in ipairs { { 10, 20, 30 }, { 100, -80, 200 } } do
                  set_model_transform(m, 0, 0, 0, turn[1], turn[2], turn[3], 1, 1, 1)
                  local x, y, z, rx, ry, rz = get_model_joint_transform(m, "hand")
                  local sword = create_model_plane(1, 1)
                  set_model_transform(sword, x, y, z, rx, ry, rz, 1, 1, 1)
                  local function frame(model, name) return table.concat({ round(get_model_joint_transform(model, name)) }, " ") end
                  say(frame(sword, "") == frame(m, "hand"))
                end
                """);
        assertThat(said).containsExactly("true", "true");
    }
}
