package dev.rille.runtime.light;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rille.runtime.camera.Cameras;
import dev.rille.runtime.camera.Projection;
import dev.rille.runtime.color.Colors;
import dev.rille.runtime.platform.Screenshot;
import dev.rille.runtime.testing.RuntimeTest;
import dev.rille.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FogTest extends RuntimeTest {
    private static final int BLUE_FOG = 0x0000FFFF;

    /** A wall 10 units away fills the view, at 10 pixels to the unit. */
    private Screenshot wall(long color) {
        cameras.set(Cameras.DEFAULT, vec(0, 0, 10), ZERO, UP, 90, Projection.PERSPECTIVE);
        shapes.drawCube(0, 0, -0.5f, 30, 30, 1, color);
        return drawn();
    }

    @ParameterizedTest
    @EnumSource
    void fogIsLinearInTheDistanceAndNotInTheDepth(Shading shading) {
        startHeadless();
        lighting.setShading(shading);
        lighting.setIntensity(0);
        lighting.setAmbient(0);
        lighting.setFog(BLUE_FOG, 8, 16);
        Screenshot picture = wall(rgb(0, 0, 0));
        for (int at : new int[] {100, 130, 160, 199}) {
            double aside = (at - 99.5) / 10;
            double distance = Math.sqrt(100 + 2 * aside * aside);
            assertNear(picture.rgb(at, at), (int) (255 * Math.min(1, (distance - 8) / 8)));
        }
        lighting.disableFog();
        assertThat(wall(rgb(0, 0, 0)).rgb(199, 199)).isEqualTo(BLACK);
    }

    @Test
    void billboardsAndTranslucentThingsAreFogged() {
        write("red.png", Fixtures.png(1, 0xFFFF0000));
        startHeadless();
        lighting.setFog(BLUE_FOG, 0, 20);
        assertNear(wall(Colors.rgba(255, 0, 0, 128)).rgb(100, 100), 0x400040);
        sprites3d.draw(sprites3d.load("red.png"), PLAIN);
        assertNear(drawn().rgb(100, 100), 0x800080);
    }

    @Test
    void fogOfNoDepthIsAWallAndItsAlphaIsHowMuchItHides() {
        startHeadless();
        lighting.setFog(0x0000FF80, 11, 11);
        Screenshot picture = wall(rgb(255, 0, 0));
        assertNear(picture.rgb(100, 100), 0xFF0000);
        assertNear(picture.rgb(199, 100), 0x7F0080);
    }

    @Test
    void aBadRangeIsRefused() {
        start();
        assertThatThrownBy(() -> lighting.setFog(BLUE_FOG, 5, 4)).hasMessageContaining("must not be less than near");
        assertThatThrownBy(() -> lighting.setFog(BLUE_FOG, Float.NaN, 4)).hasMessageContaining("near");
        assertThat(lighting.fogColor()).isZero();
    }
}
