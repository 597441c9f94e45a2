package dev.rille.runtime.light;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.platform.Screenshot;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small shadow maps make each fault as large in these small pictures as it would be in a window. */
class ShadowQualityTest extends LitSceneTest {
    private static final ShadowSettings SMALL = ShadowSettings.DEFAULT.withResolution(512);

    private void shineFrom(double elevation, double heading) {
        Vector3f direction =
                vec(1, 0, 0).rotateZ((float) Math.toRadians(-elevation)).rotateY((float) Math.toRadians(heading));
        lighting.setDirection(direction.x, direction.y, direction.z);
    }

    private void lookAtScene(Vector3f offset, Vector3f target, float size, Projection projection) {
        boolean flat = projection == Projection.ORTHOGRAPHIC;
        look(offset.mul(size).add(target), target, flat ? size / 2 : 45, projection);
    }

    @ParameterizedTest
    @CsvSource({
        "PERSPECTIVE, 2, 0",
        "PERSPECTIVE, 2000, 0",
        "PERSPECTIVE, 20, 1000",
        "ORTHOGRAPHIC, 2, 0",
        "ORTHOGRAPHIC, 2000, 0"
    })
    void aThinSheetDoesNotShadeItselfAtAnyAngle(Projection projection, float size, float away) {
        open();
        long sheet = models.createPlane(size, size);
        for (double elevation : new double[] {90, 60, 35, 12, 4, 1, -3, -50}) {
            Vector3f middle = vec(away, 0, away);
            models.setTransform(sheet, middle, ZERO, ONE);
            lookAtScene(vec(0.1, 0.1 * Math.signum(elevation), 0.4), middle, size, projection);
            shineFrom(elevation, 37 * elevation);
            lights.enableShadows(SMALL);
            models.draw(sheet);
            Screenshot shadowed = drawn();
            lights.disableShadows();
            models.draw(sheet);
            assertThat(redAt(shadowed, middle)).isPositive();
            assertThat(difference(shadowed, drawn()))
                    .as("at %s degrees", elevation)
                    .isLessThanOrEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"2, 20", "2, 90", "2000, 45"})
    void aSpotLightLeavesNoMarksOnASheet(float size, float angle) {
        open();
        lighting.setColor(0x000000FF);
        lights.enableShadows(SMALL);
        lights.disableShadows();
        long sheet = models.createPlane(size, size);
        lookAtScene(vec(0.1, 0.6, 0.6), new Vector3f(), size, Projection.PERSPECTIVE);
        for (float height : new float[] {1, 0.2f, 0.02f}) {
            long spot = lights.createSpot(-size / 2, height * size, 0, 0.5f, -height, 0.1f, PLAIN, 3 * size * size, 0);
            lights.setCone(spot, 0, angle);
            models.draw(sheet);
            Screenshot plain = drawn();
            lights.setShadows(spot, true);
            models.draw(sheet);
            assertThat(redAt(plain, ZERO)).isPositive();
            assertThat(difference(plain, drawn()))
                    .as("from a height of %s", height)
                    .isLessThanOrEqualTo(1);
            lights.destroy(spot);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {70, 30, 8})
    void aShadowTouchesAThinWall(double elevation) {
        open();
        lookFromAbove();
        lights.enableShadows(ShadowSettings.DEFAULT.withResolution(1024));
        shineFrom(elevation, 0);
        long wall = models.createPlane(2, 2);
        models.setTransform(wall, vec(0, 1, 0), vec(0, 0, 90), ONE);
        models.draw(wall);
        drawGround(20);
        Screenshot picture = drawn();
        double lit = 255 * Math.sin(Math.toRadians(elevation));
        assertThat(picture.rgb(100, 100) >> 16).isLessThan((int) lit / 4);
        assertThat((double) (picture.rgb(98, 100) >> 16)).isCloseTo(lit, within(1.0));
    }

    /** A slab above the ground shades all that has a negative x. */
    private Screenshot drawEdge(float size) {
        drawGround(size);
        shapes.drawCube(-size, 2 * size, 0, 2 * size, size / 100, 2 * size, PLAIN);
        return drawn();
    }

    @ParameterizedTest
    @CsvSource({"PERSPECTIVE, 2", "PERSPECTIVE, 2000", "ORTHOGRAPHIC, 2", "ORTHOGRAPHIC, 2000"})
    void aShadowStaysPutAsTheCameraMovesAndTurns(Projection projection, float size) {
        open();
        lights.enableShadows(ShadowSettings.DEFAULT.withResolution(256));
        lighting.setDirection(0, -1, 0);
        List<Integer> reds = new ArrayList<>();
        for (int step = 0; step < 12; step++) {
            // Each view has the point of the edge in the middle of the same pixel.
            Vector3f offset = vec(0, 0.2, 0.1 + step / 500.0).rotateY(step * 0.4f);
            lookAtScene(new Vector3f(offset), new Vector3f(), size, projection);
            lookAtScene(offset, groundAt(120, 110).negate(), size, projection);
            reds.add(drawEdge(size).rgb(120, 110) >> 16);
        }
        assertThat(reds.get(0)).as("a filtered edge").isBetween(30, 225);
        assertThat(reds).allSatisfy(red -> assertThat(red).isCloseTo(reds.get(0), within(2)));
    }

    @ParameterizedTest
    @CsvSource({"PERSPECTIVE, 2, 0.1", "PERSPECTIVE, 2000, 1.7", "ORTHOGRAPHIC, 2, 0.4", "ORTHOGRAPHIC, 2000, 400"})
    void anEdgeIsSharpFromNearToFar(Projection projection, float size, float eyeHeight) {
        open();
        lights.enableShadows(SMALL);
        lighting.setDirection(0, -1, 0);
        boolean flat = projection == Projection.ORTHOGRAPHIC;
        look(vec(0, eyeHeight, size * (flat ? 0.9 : 0.45)), ZERO, flat ? size / 5 : 45, projection);
        Screenshot picture = drawEdge(size);
        for (int y = 102; y < 195; y++) {
            assertThat(List.of(picture.rgb(94, y), picture.rgb(105, y)))
                    .as("row %d", y)
                    .containsExactly(BLACK, WHITE);
        }
    }
}
