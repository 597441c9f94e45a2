package dev.rille.runtime.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.color.Palette;
import dev.rille.runtime.platform.Screenshot;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelAnimationTest extends ModelTest {
    private static String clip(String name, String path, String interpolation, String times, String values) {
        return "{'name': '%s', 'channels': [{'sampler': 0, 'target': {'node': 0, 'path': '%s'}}], 'samplers': [{'interpolation': '%s', 'input': @SCALAR(%s), 'output': %s}]}"
                .formatted(name, path, interpolation, times, values);
    }

    /** A joint's position, rotation and scale. */
    private Vector3f[] joint(long of, String name) {
        Vector3f[] parts = {new Vector3f(), new Vector3f(), new Vector3f()};
        animations.jointTransform(of, name, parts[0], parts[1], parts[2]);
        return parts;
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
        load();
        models.draw(model, PLAIN, 0, 30 + 120);
        assertThat(hundredths(bounds(model))[0]).isEqualTo(hundredths);
    }

    @Test
    void aRotationTakesTheShortArcAtAnEvenSpeed() {
        square(
                "",
                "",
                ", 'animations': [" + clip("", "rotation", "LINEAR", "0 1", "@VEC4(0 0 0 1  0 0 -0.8660254 -0.5)")
                        + "]");
        load();
        animations.pose(model, 0, 15);
        assertThat(hundredths(bounds(model))).containsExactly(-50, 0, 0, 87, 137, 0);
    }

    @Test
    void eachDrawHasItsOwnFrame() {
        sliding();
        loadHeadless();
        models.draw(model, Palette.RED.color(), 0, 60);
        models.draw(model, Palette.BLUE.color(), animations.find(model, "up"), 0);
        Screenshot frame = drawn();
        assertThat(List.of(frame.rgb(120, 75), frame.rgb(170, 75), frame.rgb(120, 25)))
                .containsExactly(BLACK, RED, BLUE);
        assertThat(animations.count(model)).isEqualTo(2);
        assertThat(animations.name(model, 1)).isEqualTo("up");
        assertThat(animations.duration(model, animations.find(model, "right"))).isEqualTo(2);
        assertThat(animations.frameCount(model, 0)).isEqualTo(120);
        assertThatThrownBy(() -> animations.find(model, "jump"))
                .hasMessageContaining("the model has no clip named 'jump'; it has right, up");
    }

    @Test
    void aClipPlaysInGameTimeEndsAndFades() {
        sliding();
        config.fixedDt(0.25);
        load();
        long other = models.create("model");
        animations.play(model, animations.find(model, "right"), 2, false, 0);
        List<String> seen = new ArrayList<>();
        onUpdate = () -> {
            int[] corner = hundredths(bounds(model));
            seen.add(corner[0] + " " + corner[1] + " " + animations.isPlaying(model));
            assertThat(bounds(other)[0]).isZero();
            if (seen.size() == 5) {
                animations.play(model, animations.find(model, "up"), 1, true, 1);
            }
        };
        tick(6);
        assertThat(seen)
                .containsExactly("25 0 true", "50 0 true", "75 0 true", "100 0 false", "100 0 false", "75 25 true");
    }

    @Test
    void twoSkinsAreDrawnAndHitAsPosed() {
        gltf("""
                'nodes': [{'name': 'hand'}, {'name': 'root', 'translation': [-1, -2, 0]}, {}, {'mesh': 0, 'skin': 0, 'translation': [9, 9, 9]}, {'mesh': 0, 'skin': 1}],
                'skins': [{'joints': [2, 0]}, {'joints': [1, 1], 'inverseBindMatrices': @MAT4(1 0 0 0 0 1 0 0 0 0 1 0 0 1 0 1  1 0 0 0 0 1 0 0 0 0 1 0 0 1 0 1)}],
                'meshes': [{'primitives': [{%s, 'JOINTS_0': @VEC4:int(0 1 0 0  0 1 0 0  0 1 0 0  0 1 0 0), 'WEIGHTS_0': @VEC4(1 0 0 0  1 0 0 0  .5 .5 0 0  .5 .5 0 0)}}]}],
                'animations': [%s]""".formatted(SQUARE, clip("", "translation", "LINEAR", "0 2", "@VEC3(0 0 0  0 2 0)")));
        loadHeadless();
        assertThat(hits(model, 125, 30)).isFalse();
        models.draw(model, PLAIN, 0, 60);
        assertThat(List.of(hits(model, 125, 30), hits(model, 75, 125))).containsExactly(true, true);
        assertThat(hundredths(bounds(model))).containsExactly(-100, -100, 0, 100, 150, 0);
        models.setTransform(model, vec(5, 0, 0), vec(0, 0, 90), vec(2, 2, 2));
        assertThat(hundredths(joint(model, "hand"))).containsExactly(300, 0, 0, 0, 0, 9000, 200, 200, 200);
        Screenshot frame = drawn();
        assertThat(inked(frame)).isEqualTo(box(50, 25, 100, 125));
    }

    @Test
    void morphTargetsAreDrawnAndHitAsPosed() {
        gltf("'nodes': [{'mesh': 0}], 'meshes': [{'weights': [1, 0], 'primitives': [{" + SQUARE
                + "}, 'targets': [{'POSITION': @VEC3(0 0 0  1 0 0  0 0 0  1 0 0)},"
                + "{'POSITION': @VEC3(0 -2 0  0 -2 0  0 0 0  0 0 0)}]}]}], 'animations': ["
                + clip("", "weights", "LINEAR", "0 2", "@SCALAR(0 0  0 1)") + "]");
        loadHeadless();
        assertThat(bounds(model)).containsExactly(0, 0, 0, 2, 1, 0);
        models.draw(model, PLAIN, 0, 60);
        Screenshot frame = drawn();
        assertThat(inked(frame)).isEqualTo(box(100, 50, 50, 100));
        assertThat(List.of(hits(model, 125, 145), hits(model, 175, 75))).containsExactly(true, false);
    }

    @Test
    @Tag("slow")
    void morphTargetsAndPosesMayFillSeveralRowsOfATexture() {
        // The square's own vertices follow 3,000 that nothing draws, and its draw follows 3,000 in another pose.
        String unused = "0 0 0 ".repeat(3000);
        gltf("""
                'nodes': [{'mesh': 0}], 'meshes': [{'primitives': [{'mode': 5, 'indices': @SCALAR:int(3000 3001 3002 3003),
                'attributes': {'POSITION': @VEC3(%1$s 0 0 0  1 0 0  0 1 0  1 1 0), 'NORMAL': @VEC3(%2$s)},
                'targets': [{'POSITION': @VEC3(%1$s 0 0 0  1 0 0  0 0 0  1 0 0)}, {'POSITION': @VEC3(%1$s 0 -2 0  0 -2 0  0 0 0  0 0 0)}]}]}],
                'animations': [%3$s]""".formatted(unused, "0 0 1 ".repeat(3004), clip("", "weights", "LINEAR", "0 2", "@SCALAR(0 0  1 1)")));
        loadHeadless();
        for (int i = 0; i < 3000; i++) {
            models.draw(model, PLAIN, 0, 0);
        }
        models.draw(model, PLAIN, 0, 60);
        Screenshot frame = drawn();
        assertThat(inked(frame)).isEqualTo(box(100, 50, 75, 100));
    }

    @Test
    void aBoneWinsOverAMeshOfItsName() {
        gltf(
                "'nodes': [{'name': 'head', 'mesh': 0}, {'name': 'head', 'translation': [0, 2, 0]}], 'meshes': [{'primitives': [{"
                        + SQUARE + "}}]}]");
        load();
        assertThat(joint(model, "head")[0].y).isEqualTo(2);
    }

    @Test
    void aJointsTransformPutsAnotherModelInItsPlace() {
        gltf(
                "'nodes': [{'name': 'hand', 'mesh': 0, 'translation': [1, 2, 3], 'rotation': [0.1, 0.7, -0.5, 0.5]}], 'meshes': [{'primitives': [{"
                        + SQUARE + "}}]}]");
        load();
        for (Vector3f turn : List.of(vec(10, 20, 30), vec(100, -80, 200))) {
            models.setTransform(model, ZERO, turn, ONE);
            Vector3f[] hand = joint(model, "hand");
            long sword = models.createPlane(1, 1);
            models.setTransform(sword, hand[0], hand[1], ONE);
            assertThat(hundredths(joint(sword, ""))).isEqualTo(hundredths(hand));
        }
    }
}
