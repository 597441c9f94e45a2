package dev.rille.runtime.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.color.Palette;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.testing.GltfWriter;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class AttachmentsTest extends ModelTest {
    /** A node that has no mesh, and moves from 0, 0, 0 to 2, 0, 0 in two seconds. */
    private static String arm(String name) {
        return "'nodes': [{'name': '" + name + "'}, {'name': 'body', 'mesh': 0, 'translation': [-2, -2, 0]}],"
                + "'meshes': [{'primitives': [{" + SQUARE + "}}]}],"
                + "'animations': [{'channels': [{'sampler': 0, 'target': {'node': 0, 'path': 'translation'}}],"
                + "'samplers': [{'input': @SCALAR(0 2), 'output': @VEC3(0 0 0  2 0 0)}]}]";
    }

    private long cubeOn(long parent, String joint) {
        long cube = models.createCube(0.4f, 0.4f, 0.4f);
        models.attach(cube, parent, joint.isEmpty() ? null : joint, false);
        return cube;
    }

    private Matrix4f world(long of) {
        return models.worldMatrix(of, new Matrix4f());
    }

    private int[] at(long of) {
        return hundredths(world(of).getTranslation(new Vector3f()));
    }

    @Test
    void aChildIsDrawnAndPickedInThePoseOfTheSameDraw() {
        gltf(arm("hand"));
        loadHeadless();
        long sword = cubeOn(model, "hand");
        long gem = cubeOn(sword, "");
        models.setPosition(gem, vec(0, 1, 0));
        models.setTint(sword, Palette.RED.color());
        models.draw(model, PLAIN, 0, 30);
        models.draw(model, PLAIN, 0, 90);
        Screenshot picture = drawn();
        assertThat(new int[] {picture.rgb(100, 100), picture.rgb(125, 100), picture.rgb(175, 100), picture.rgb(175, 50)
                })
                .containsExactly(BLACK, RED, RED, WHITE);
        assertThat(hits(gem, 175, 50)).isTrue();
        assertThat(hits(gem, 100, 50)).isFalse();

        models.setVisible(sword, false);
        models.draw(model, PLAIN, 0, 90);
        assertThat(inked(drawn())).isEqualTo(box(0, 150, 50, 50));
    }

    @Test
    void anUnevenParentShearsItsChild() {
        startHeadless();
        lookFromTheFront();
        long parent = models.createCube(1, 1, 1);
        long child = models.createCube(1, 1, 1);
        models.setScale(parent, vec(2, 1, 1));
        models.setRotation(child, vec(0, 0, 45));
        models.attach(child, parent, null, false);
        models.draw(child);
        // A diamond whose corners are 71 pixels to the side, and 35 up and down.
        Screenshot picture = drawn();
        assertThat(new int[] {picture.rgb(165, 100), picture.rgb(100, 68), picture.rgb(140, 80), picture.rgb(100, 60)})
                .containsExactly(WHITE, WHITE, BLACK, BLACK);
        assertThat(hits(child, 165, 100)).isTrue();
        assertThat(hits(child, 140, 80)).isFalse();
    }

    @Test
    void aChainIsTheProductOfItsTransformsAndFollowsAPlayingClip() {
        gltf(arm("hand"));
        load();
        long second = models.create("model");
        models.attach(second, model, "hand", false);
        long tip = cubeOn(second, "hand");
        models.setTransform(model, vec(1, 2, 3), vec(0, 90, 0), vec(1, 2, 3));
        models.setTransform(second, vec(0, 1, 0), vec(0, 0, 30), ONE);
        animations.pose(model, 0, 30);
        animations.play(second, 0, 1, true, 0);
        tick(10);
        Matrix4f expected = new Matrix4f()
                .translate(1, 2, 3)
                .rotateY((float) Math.PI / 2)
                .scale(1, 2, 3)
                .translate(0.5f, 1, 0)
                .rotateZ((float) Math.PI / 6)
                .translate((float) time.elapsed(), 0, 0);
        assertThat(time.elapsed()).isGreaterThan(0.1);
        assertThat(world(tip).equals(expected, 1e-5f)).isTrue();
    }

    @Test
    void aModelStaysInPlaceWhenItIsPickedUpDroppedOrOrphaned() {
        start();
        long parent = models.createCube(1, 1, 1);
        long child = models.createCube(1, 1, 1);
        models.setTransform(parent, vec(1, 2, 3), vec(10, 20, 30), vec(-2, 2, 2));
        models.setTransform(child, vec(4, 5, 6), vec(40, 50, 60), vec(1, 2, 3));
        Matrix4f before = world(child);
        models.attach(child, parent, null, true);
        assertThat(world(child).equals(before, 1e-4f)).isTrue();
        assertThat(models.children(parent)).containsExactly(child);
        models.detach(child);
        assertThat(world(child).equals(before, 1e-4f)).isTrue();
        assertThat(models.children(parent)).isEmpty();

        models.attach(child, parent, null, true);
        models.draw(parent);
        models.destroy(parent);
        assertThat(models.parent(child)).isZero();
        assertThat(hundredths(models.position(child, new Vector3f()))).containsExactly(400, 500, 600);
    }

    @Test
    void aJointThatAnEditTakesAwayIsFoundAgainWhenItReturns() {
        gltf(arm("hand"));
        config.reload(true);
        load();
        long sword = cubeOn(model, "hand");
        animations.pose(model, 0, 60);
        assertThat(at(sword)).containsExactly(100, 0, 0);
        edit("model", GltfWriter.write(arm("paw")).getBytes(UTF_8));
        assertThat(at(sword)).containsExactly(0, 0, 0);
        edit("model", GltfWriter.write(arm("hand")).getBytes(UTF_8));
        assertThat(at(sword)).containsExactly(100, 0, 0);
    }

    @Test
    void cyclesLongChainsAndUnknownJointsAreRefused() {
        gltf(arm("hand"));
        load();
        assertThatThrownBy(() -> cubeOn(model, "hnad"))
                .hasMessageContaining("no joint named 'hnad'; it has hand, body");
        assertThatThrownBy(() -> models.attach(model, model, null, false)).hasMessageContaining("itself");
        long last = model;
        for (int i = 0; i < 64; i++) {
            last = cubeOn(last, "");
        }
        long end = last;
        assertThatThrownBy(() -> models.attach(model, end, null, false)).hasMessageContaining("cycle");
        assertThatThrownBy(() -> cubeOn(end, "")).hasMessageContaining("at most 64");
        assertThatThrownBy(() -> models.attach(model, models.createSphere(1), null, false))
                .hasMessageContaining("at most 64");
        assertThat(models.parent(model)).isZero();
    }
}
