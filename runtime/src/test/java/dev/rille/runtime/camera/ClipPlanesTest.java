package dev.rille.runtime.camera;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.color.Palette;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClipPlanesTest extends RuntimeTest {
    private void look(float fovy, Projection projection) {
        startHeadless();
        cameras.set(Cameras.DEFAULT, ZERO, vec(0, 0, -1), UP, fovy, projection);
    }

    private long drawWall(float size, float depth, float tilt, long color) {
        long model = models.createPlane(size, size);
        models.setTransform(model, vec(0, 0, -depth), vec(tilt, 0, 0), ONE);
        models.draw(model, color);
        return model;
    }

    private void drawTwoFarWalls() {
        look(10, Projection.PERSPECTIVE);
        drawWall(120, 999.5f, 70, rgb(0, 255, 0));
        drawWall(100, 1000, 70, rgb(255, 0, 0));
    }

    private void assertOnlyTheNearerWallShows() {
        Screenshot picture = drawn();
        assertThat(picture.rgb(100, 100)).isEqualTo(0x00FF00);
        assertThat(IntStream.range(0, 40_000).map(at -> picture.rgb(at % 200, at / 200)))
                .doesNotContain(0xFF0000);
    }

    @Test
    void farPlanesThatAreHalfAUnitApartDoNotFight() {
        drawTwoFarWalls();
        assertOnlyTheNearerWallShows();
    }

    @Test
    void norDoTheyAboveAFloorThatPassesTheCamera() {
        drawTwoFarWalls();
        shapes.drawCube(0, -2, 0, 100, 1, 100, rgb(0, 0, 255));
        shapes.drawCube(0, -0.5f, -8, 1, 0.1f, 1, rgb(0, 0, 255));
        assertOnlyTheNearerWallShows();
    }

    @Test
    void norDoTheyFromInsideACubeWithAGivenNearPlane() {
        drawTwoFarWalls();
        shapes.drawCube(0, 0, 0, 1, 1, 1, PLAIN);
        cameras.setClipPlanes(Cameras.DEFAULT, 2, 0);
        assertOnlyTheNearerWallShows();
    }

    private void drawAVeryFarWall() {
        look(126.87f, Projection.PERSPECTIVE);
        drawWall(10, 50000, 90, Palette.RED.color());
    }

    private long white() {
        long texture = textures.create(1, 1);
        textures.setPixel(texture, 0, 0, Palette.WHITE.color());
        return texture;
    }

    @Test
    void somethingFarAwayDoesNotCutOffANearCube() {
        drawAVeryFarWall();
        shapes.drawCube(0.18f, 0.18f, -0.1f, 0.02f, 0.02f, 0.001f, PLAIN);
        assertThat(drawn().rgb(190, 10)).isEqualTo(WHITE);
    }

    @Test
    void somethingFarAwayDoesNotCutOffANearBillboard() {
        drawAVeryFarWall();
        long sprite = sprites3d.create(white());
        sprites3d.setTransform(sprite, 0.18f, 0.18f, -0.1f, 0.02f);
        sprites3d.draw(sprite, PLAIN);
        assertThat(drawn().rgb(190, 10)).isEqualTo(WHITE);
    }

    @Test
    void somethingFarAwayDoesNotCutOffANearGroundTexture() {
        drawAVeryFarWall();
        textures.drawGround(white(), 0.18f, 0.18f, -0.1f, 0.1f, 0.05f, PLAIN);
        assertThat(drawn().rgb(190, 10)).isEqualTo(WHITE);
    }

    @ParameterizedTest
    @CsvSource({
        "PERSPECTIVE, 4.9, false", "PERSPECTIVE, 5.1, true",
        "PERSPECTIVE, 19.9, true", "PERSPECTIVE, 20.1, false",
        "ORTHOGRAPHIC, 4.9, false", "ORTHOGRAPHIC, 19.9, true",
        "ORTHOGRAPHIC, 20.1, false"
    })
    void aPickHitsWhatIsDrawnBetweenThePlanes(Projection projection, float depth, boolean seen) {
        look(90, projection);
        cameras.setClipPlanes(Cameras.DEFAULT, 5, 20);
        long sprite = sprites3d.create(textures.create(1, 1));
        sprites3d.setTransform(sprite, 0, 0, -depth, 200);
        long wall = drawWall(200, depth, 90, PLAIN);
        assertThat(drawn().rgb(10, 20)).isEqualTo(seen ? WHITE : BLACK);
        assertThat(hits(wall, 10, 20)).isEqualTo(seen);
        assertThat(picker.pickSprite3d(sprite, 10, 20, Cameras.DEFAULT).isPresent())
                .isEqualTo(seen);
    }
}
