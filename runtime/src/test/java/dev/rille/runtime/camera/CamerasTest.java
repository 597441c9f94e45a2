package dev.rille.runtime.camera;

import static org.assertj.core.api.Assertions.assertThat;

import dev.rille.runtime.testing.RuntimeTest;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CamerasTest extends RuntimeTest {
    private long camera;

    @BeforeEach
    void lookFromFiveUnitsAway() {
        start();
        camera = cameras.create(vec(0, 0, 5), ZERO, UP, 90, Projection.PERSPECTIVE);
    }

    @Test
    void aPointHasAPixelAndADepth() {
        assertThat(hundredths(cameras.worldToScreen(camera, vec(2, 1, 1), new Vector3f())))
                .containsExactly(15000, 7500, 400);
    }

    @Test
    void aPixelHasARay() {
        Vector3f origin = new Vector3f();
        Vector3f direction = new Vector3f();
        cameras.screenToRay(camera, 200, 100, origin, direction);
        assertThat(hundredths(origin, direction)).containsExactly(0, 0, 500, 71, 0, -71);
    }

    @Test
    void anOrbitGoesAroundTheTargetAndStopsAboveIt() {
        cameras.orbit(camera, 90, 30, 2);
        CameraView view = cameras.view(camera);
        assertThat(hundredths(view.position(), view.target(), view.up()))
                .containsExactly(866, 500, 0, 0, 0, 0, 0, 100, 0);
        assertThat(view.fovy()).isEqualTo(90);
        assertThat(view.projection()).isEqualTo(Projection.PERSPECTIVE);
        cameras.orbit(camera, 0, 400, 1);
        assertThat(hundredths(cameras.view(camera).position().y())).containsExactly(1000);
    }
}
