package dev.rille.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.color.Colors;
import dev.rille.runtime.color.Palette;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The camera of most tests looks along -z and shows 50 pixels to the unit, with the origin at 100, 100. */
class Drawing3dTest extends RuntimeTest {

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
        startHeadless();
        lookFromTheFront();
        long model = models.load("square.gltf");
        models.draw(model, PLAIN);
        Screenshot frame = drawn();
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(150, 50, 50, 50));
        assertNear(frame.rgb(175, 75), 0x80FF00);
        assertThat(bounds(model)).containsExactly(1, 0, 0, 2, 1, 0);
    }

    @Test
    void aModelFindsItsTextureByItsUri() {
        write(
                "art/skinned.gltf",
                Fixtures.gltfSquare("{\"pbrMetallicRoughness\": {\"baseColorTexture\": {\"index\": 0}}}"));
        write("art/skin a+b.png", Fixtures.quadrants());
        startHeadless();
        lookFromTheFront();
        models.draw(models.load("art/skinned.gltf"), PLAIN);
        Screenshot frame = drawn();
        assertNear(frame.rgb(162, 62), 0xFF0000);
        assertNear(frame.rgb(162, 87), 0x0000FF);
    }

    @Test
    void aModelTurnsAboutXThenYThenZ() {
        write("both.gltf", Fixtures.gltfSquare("{\"doubleSided\": true}"));
        // X takes (x, y, 0) to (x, -y, 0), and Z takes that to (y, x, 0).
        startHeadless();
        lookFromTheFront();
        long model = models.load("both.gltf");
        models.setTransform(model, ZERO, vec(180, 0, 90), ONE);
        models.draw(model, PLAIN);
        Screenshot frame = drawn();
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(100, 0, 50, 50));
    }

    @Test
    void perspectiveFollowsTheAngleOfView() {
        startHeadless();
        cameras.setActive(cameras.create(vec(0, 0, 5), ZERO, UP, 90, Projection.PERSPECTIVE));
        shapes.drawCube(0, 0, 0, 2, 2, 2, PLAIN);
        Screenshot frame = drawn();
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(75, 75, 50, 50));
    }

    @Test
    void aBillboardKeepsItsAspectAndIsHiddenByWhatIsNearer() {
        startHeadless();
        lookFromTheFront();
        long sprite = sprites3d.load("wide.png");
        sprites3d.setTransform(sprite, 0, 1, 0, 1);
        sprites3d.draw(sprite, PLAIN);
        shapes.drawCube(0, 1, 2, 0.4f, 0.4f, 0.4f, Palette.BLUE.color());
        Screenshot frame = drawn();
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(50, 25, 100, 50));
        assertThat(List.of(frame.rgb(60, 50), frame.rgb(100, 50), frame.rgb(140, 50)))
                .containsExactly(0xFF0000, BLUE, 0x00FF00);
    }

    @Test
    void translucentThingsAreDrawnFarthestFirst() {
        startHeadless();
        lookFromTheFront();
        shapes.drawCube(0, 0, 2, 1, 1, 1, Colors.rgba(255, 0, 0, 128));
        shapes.drawCube(0, 0, 0, 1, 1, 1, Colors.rgba(0, 0, 255, 128));
        Screenshot frame = drawn();
        assertNear(frame.rgb(100, 100), 0x800040);
    }

    @Test
    void aGroundTextureLiesFlat() {
        startHeadless();
        cameras.setActive(cameras.create(vec(0, 9, 0), ZERO, vec(0, 0, -1), 4, Projection.ORTHOGRAPHIC));
        textures.drawGround(textures.load("four.png"), 0, 0, 0, 2, 1, PLAIN);
        Screenshot frame = drawn();
        assertThat(inked(frame)).isEqualTo(new java.awt.Rectangle(50, 75, 100, 50));
        assertThat(frame.rgb(60, 80)).isEqualTo(0xFF0000);
    }

    @Test
    void lightFallsOffWithTheCosine() {
        startHeadless();
        lookFromTheFront();
        lighting.setEnabled(true);
        lighting.setAmbient(0.2f);
        lighting.setDirection(0, (float) -Math.sqrt(3), -1);
        shapes.drawCube(0, 0, 0, 1, 1, 1, PLAIN);
        Screenshot frame = drawn();
        assertNear(frame.rgb(100, 100), 0x999999);
    }

    @Test
    void linesSpheresAndColouredLightAreDrawn() {
        startHeadless();
        lookFromTheFront();
        lighting.setEnabled(true);
        lighting.setAmbient(0);
        lighting.setDirection(0, 0, -1);
        lighting.setColor(0xFF00FFFF);
        shapes.drawSphere(1, 1, 0, 0.5f, rgb(255, 255, 0));
        shapes.drawLine3d(-2, -1.01f, 0, 0, -1.01f, 0, Palette.GREEN.color());
        Screenshot frame = drawn();
        assertNear(frame.rgb(150, 50), 0xFF0000);
        assertThat(List.of(frame.rgb(50, 150), frame.rgb(50, 152), frame.rgb(110, 150)))
                .containsExactly(GREEN, BLACK, BLACK);
    }
}
